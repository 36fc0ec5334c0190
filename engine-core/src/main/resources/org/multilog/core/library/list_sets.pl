% The part of library(lists) that treats lists as sets, in no particular order.

:- mode(list_to_set(+, ?), delete(+, +, ?), subtract(+, +, ?), union(+, +, ?),
    intersection(+, +, ?)).

selectchk(X, [First|Rest], Others) :-
    ( X = First -> Others = Rest ; Others = [First|More], selectchk(X, Rest, More) ).

delete([], _, []).
delete([X|Xs], Unwanted, Kept) :-
    ( X \= Unwanted -> Kept = [X|More] ; Kept = More ),
    delete(Xs, Unwanted, More).

subtract([], _, []).
subtract([X|Xs], Unwanted, Kept) :-
    ( memberchk(X, Unwanted) -> Kept = More ; Kept = [X|More] ),
    subtract(Xs, Unwanted, More).

intersection([], _, []).
intersection([X|Xs], Ys, Common) :-
    ( memberchk(X, Ys) -> Common = [X|More] ; Common = More ),
    intersection(Xs, Ys, More).

union([], Ys, Ys).
union([X|Xs], Ys, All) :-
    ( memberchk(X, Ys) -> All = More ; All = [X|More] ),
    union(Xs, Ys, More).

subset([], _).
subset([X|Xs], Ys) :- memberchk(X, Ys), subset(Xs, Ys).

is_set(List) :-
    is_list(List),
    sort(List, Sorted),
    length(List, Length),
    length(Sorted, Length).

% Sorting on the element keeps the first of equals; sorting on the position restores the order.
list_to_set(List, Set) :-
    ( is_list(List) -> true ; must_be(list, List) ),
    numbered(List, 1, Numbered),
    sort(2, @<, Numbered, Unique),
    keysort(Unique, InOrder),
    pairs_values(InOrder, Set).

numbered([], _, []).
numbered([X|Xs], N, [N-X|Pairs]) :- Next is N + 1, numbered(Xs, Next, Pairs).
