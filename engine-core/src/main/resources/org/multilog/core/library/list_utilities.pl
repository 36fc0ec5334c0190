% The rest of library(lists).

:- meta_predicate(max_member(2, ?, ?), min_member(2, ?, ?)).
:- mode(sumlist(+, ?), flatten(+, ?), append(+, ?)).

append(Lists, Joined) :-
    ( is_list(Lists) -> true ; must_be(list, Lists) ),
    join(Lists, Joined).

join([], []).
join([List|Lists], Joined) :- append(List, Rest, Joined), join(Lists, Rest).

% Brent's method: a walk that meets its own checkpoint has seen every element of a cyclic list.
'$memberchk_long'(X, List) :- search_cycle(List, X, List, 1, 1).

search_cycle(List, X, Checkpoint, Steps, Stride) :-
    (   List = [First|Rest]
    ->  (   X = First -> true
        ;   same_term(Rest, Checkpoint) -> '$mismatch'(list, Rest)
        ;   Steps < Stride -> Next is Steps + 1, search_cycle(Rest, X, Checkpoint, Next, Stride)
        ;   Longer is 2 * Stride, search_cycle(Rest, X, Rest, 1, Longer)
        )
    ;   memberchk(X, List)
    ).

prefix(Part, Whole) :- append(Part, _, Whole).

nextto(X, Y, [X,Y|_]).
nextto(X, Y, [_|Rest]) :- nextto(X, Y, Rest).

select(X, [X|Rest], Y, [Y|Rest]).
select(X, [Other|Xs], Y, [Other|Ys]) :- select(X, Xs, Y, Ys).

selectchk(X, Xs, Y, Ys) :- ( select(X, Xs, Y, Ys) -> true ).

nth0(Index, List, X, Others) :- remove_nth(0, nonneg, Index, List, X, Others).

nth1(Index, List, X, Others) :- remove_nth(1, positive_integer, Index, List, X, Others).

remove_nth(Base, Type, Index, List, X, Others) :-
    (   var(Index) -> remove_each(List, Base, Index, X, Others)
    ;   integer(Index), Index >= Base -> remove_at(List, Base, Index, X, Others)
    ;   '$mismatch'(Type, Index)
    ).

remove_each([X|Rest], Index, Index, X, Rest).
remove_each([First|Rest], Here, Index, X, [First|Others]) :-
    Next is Here + 1,
    remove_each(Rest, Next, Index, X, Others).

remove_at([First|Rest], Here, Index, X, Others) :-
    (   Here =:= Index -> X = First, Others = Rest
    ;   Others = [First|More], Next is Here + 1, remove_at(Rest, Next, Index, X, More)
    ).

proper_length(List, Length) :- is_list(List), length(List, Length).

sumlist(Xs, Sum) :- sum_list(Xs, Sum).

max_member(Max, List) :- max_member(@=<, Max, List).

min_member(Min, List) :- min_member(@=<, Min, List).

max_member(AtMost, Max, [X|Xs]) :- greatest(Xs, AtMost, X, Max).

greatest([], _, Max, Max).
greatest([X|Xs], AtMost, Best, Max) :-
    ( call(AtMost, X, Best) -> Better = Best ; Better = X ),
    greatest(Xs, AtMost, Better, Max).

min_member(AtMost, Min, [X|Xs]) :- least(Xs, AtMost, X, Min).

least([], _, Min, Min).
least([X|Xs], AtMost, Best, Min) :-
    ( call(AtMost, Best, X) -> Better = Best ; Better = X ),
    least(Xs, AtMost, Better, Min).

flatten(Nested, Flat) :- leaves(Nested, Leaves, []), Flat = Leaves.

leaves(Term, Leaves, Tail) :-
    (   Term == [] -> Leaves = Tail
    ;   nonvar(Term), Term = [First|Rest]
    ->  leaves(First, Leaves, Middle), leaves(Rest, Middle, Tail)
    ;   Leaves = [Term|Tail]
    ).

clumped([], []).
clumped([X|Xs], [X-Count|Clumps]) :- run_length(Xs, X, 1, Count, Rest), clumped(Rest, Clumps).

run_length(Xs, X, Count0, Count, Rest) :-
    (   Xs = [Y|Ys], X == Y -> Count1 is Count0 + 1, run_length(Ys, X, Count1, Count, Rest)
    ;   Count = Count0, Rest = Xs
    ).

subseq([], [], []).
subseq([X|Xs], Chosen, [X|Others]) :- subseq(Xs, Chosen, Others).
subseq([X|Xs], [X|Chosen], Others) :- subseq(Xs, Chosen, Others).
