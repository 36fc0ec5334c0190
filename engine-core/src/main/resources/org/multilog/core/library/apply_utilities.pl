% The rest of library(apply).

:- meta_predicate(convlist(2, ?, ?), partition(1, ?, ?, ?), partition(2, ?, ?, ?, ?),
    scanl(3, ?, ?, ?), foldl(5, ?, ?, ?, ?, ?), maplist(4, ?, ?, ?, ?), maplist(5, ?, ?, ?, ?, ?),
    maplist(6, ?, ?, ?, ?, ?, ?), foldl(6, ?, ?, ?, ?, ?, ?), scanl(4, ?, ?, ?, ?)).

maplist(Goal, Xs, Ys, Zs, Us) :- map(Xs, Ys, Zs, Us, Goal).

map([], [], [], [], _).
map([X|Xs], [Y|Ys], [Z|Zs], [U|Us], Goal) :-
    call(Goal, X, Y, Z, U),
    map(Xs, Ys, Zs, Us, Goal).

maplist(Goal, Xs, Ys, Zs, Us, Vs) :- map(Xs, Ys, Zs, Us, Vs, Goal).

map([], [], [], [], [], _).
map([X|Xs], [Y|Ys], [Z|Zs], [U|Us], [V|Vs], Goal) :-
    call(Goal, X, Y, Z, U, V),
    map(Xs, Ys, Zs, Us, Vs, Goal).

maplist(Goal, Xs, Ys, Zs, Us, Vs, Ws) :- map(Xs, Ys, Zs, Us, Vs, Ws, Goal).

map([], [], [], [], [], [], _).
map([X|Xs], [Y|Ys], [Z|Zs], [U|Us], [V|Vs], [W|Ws], Goal) :-
    call(Goal, X, Y, Z, U, V, W),
    map(Xs, Ys, Zs, Us, Vs, Ws, Goal).

foldl(Goal, Xs, Ys, Zs, Start, End) :- fold(Xs, Ys, Zs, Goal, Start, End).

fold([], [], [], _, End, End).
fold([X|Xs], [Y|Ys], [Z|Zs], Goal, Start, End) :-
    call(Goal, X, Y, Z, Start, Next),
    fold(Xs, Ys, Zs, Goal, Next, End).

foldl(Goal, Xs, Ys, Zs, Us, Start, End) :- fold(Xs, Ys, Zs, Us, Goal, Start, End).

fold([], [], [], [], _, End, End).
fold([X|Xs], [Y|Ys], [Z|Zs], [U|Us], Goal, Start, End) :-
    call(Goal, X, Y, Z, U, Start, Next),
    fold(Xs, Ys, Zs, Us, Goal, Next, End).

partition(Goal, List, Included, Excluded) :- split(List, Goal, Included, Excluded).

split([], _, [], []).
split([X|Xs], Goal, Included, Excluded) :-
    ( call(Goal, X) -> Included = [X|Ins], Excluded = Outs ; Included = Ins, Excluded = [X|Outs] ),
    split(Xs, Goal, Ins, Outs).

partition(Goal, List, Less, Equal, Greater) :- split(List, Goal, Less, Equal, Greater).

split([], _, [], [], []).
split([X|Xs], Goal, Less, Equal, Greater) :-
    call(Goal, X, Order),
    (   Order == (<) -> Less = [X|Ls], Equal = Es, Greater = Gs
    ;   Order == (=) -> Less = Ls, Equal = [X|Es], Greater = Gs
    ;   Order == (>) -> Less = Ls, Equal = Es, Greater = [X|Gs]
    ;   must_be(oneof([<,=,>]), Order)
    ),
    split(Xs, Goal, Ls, Es, Gs).

convlist(Goal, Xs, Ys) :- convert(Xs, Goal, Ys).

convert([], _, []).
convert([X|Xs], Goal, Converted) :-
    ( call(Goal, X, Y) -> Converted = [Y|More] ; Converted = More ),
    convert(Xs, Goal, More).

scanl(Goal, Xs, Start, [Start|States]) :- scan(Xs, Goal, Start, States).

scan([], _, _, []).
scan([X|Xs], Goal, State, [Next|States]) :-
    call(Goal, X, State, Next),
    scan(Xs, Goal, Next, States).

scanl(Goal, Xs, Ys, Start, [Start|States]) :- scan(Xs, Ys, Goal, Start, States).

scan([], [], _, _, []).
scan([X|Xs], [Y|Ys], Goal, State, [Next|States]) :-
    call(Goal, X, Y, State, Next),
    scan(Xs, Ys, Goal, Next, States).
