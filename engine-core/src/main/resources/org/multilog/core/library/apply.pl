% Applying a goal to the elements of lists. Each helper takes a list first, to be indexed on it.

:- meta_predicate(include(1, ?, ?), exclude(1, ?, ?), foldl(3, ?, ?, ?), foldl(4, ?, ?, ?, ?),
    maplist(1, ?), maplist(2, ?, ?), maplist(3, ?, ?, ?)).

maplist(Goal, Xs) :- map(Xs, Goal).

map([], _).
map([X|Xs], Goal) :- call(Goal, X), map(Xs, Goal).

maplist(Goal, Xs, Ys) :- map(Xs, Ys, Goal).

map([], [], _).
map([X|Xs], [Y|Ys], Goal) :- call(Goal, X, Y), map(Xs, Ys, Goal).

maplist(Goal, Xs, Ys, Zs) :- map(Xs, Ys, Zs, Goal).

map([], [], [], _).
map([X|Xs], [Y|Ys], [Z|Zs], Goal) :-
    call(Goal, X, Y, Z),
    map(Xs, Ys, Zs, Goal).

foldl(Goal, Xs, Start, End) :- fold(Xs, Goal, Start, End).

fold([], _, End, End).
fold([X|Xs], Goal, Start, End) :-
    call(Goal, X, Start, Next),
    fold(Xs, Goal, Next, End).

foldl(Goal, Xs, Ys, Start, End) :- fold(Xs, Ys, Goal, Start, End).

fold([], [], _, End, End).
fold([X|Xs], [Y|Ys], Goal, Start, End) :-
    call(Goal, X, Y, Start, Next),
    fold(Xs, Ys, Goal, Next, End).

include(Goal, List, Included) :- keep(List, Goal, Included).

keep([], _, []).
keep([X|Xs], Goal, Kept) :-
    ( call(Goal, X) -> Kept = [X|More] ; Kept = More ),
    keep(Xs, Goal, More).

exclude(Goal, List, Kept) :- drop(List, Goal, Kept).

drop([], _, []).
drop([X|Xs], Goal, Kept) :-
    ( call(Goal, X) -> Kept = More ; Kept = [X|More] ),
    drop(Xs, Goal, More).
