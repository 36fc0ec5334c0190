% Sets as lists in the standard order, without duplicates.

is_ordset(Term) :- is_list(Term), sort(Term, Sorted), Sorted == Term.

list_to_ord_set(List, Set) :- sort(List, Set).

ord_empty([]).

ord_seteq(Xs, Ys) :- Xs == Ys.

ord_memberchk(X, [First|Rest]) :-
    ( X == First -> true ; X @> First, ord_memberchk(X, Rest) ).

ord_add_element(Set, X, Larger) :- ord_union(Set, [X], Larger).

ord_del_element(Set, X, Smaller) :- ord_subtract(Set, [X], Smaller).

ord_selectchk(X, Set, Others) :-
    (   is_list(Set), var(X) -> selectchk(X, Set, Others)
    ;   is_list(Set) -> ord_memberchk(X, Set), ord_del_element(Set, X, Others)
    ;   \+ ord_memberchk(X, Others), ord_add_element(Others, X, Set)
    ).

ord_union([], Ys, Ys).
ord_union([X|Xs], Set, Union) :-
    (   Set = [Y|Ys] -> compare(Order, X, Y), union_step(Order, X, Xs, Y, Ys, Union)
    ;   Union = [X|Xs]
    ).

union_step(<, X, Xs, Y, Ys, [X|Union]) :- ord_union(Xs, [Y|Ys], Union).
union_step(=, X, Xs, _, Ys, [X|Union]) :- ord_union(Xs, Ys, Union).
union_step(>, X, Xs, Y, Ys, [Y|Union]) :- ord_union([X|Xs], Ys, Union).

ord_union(Sets, Union) :- append(Sets, All), sort(All, Union).

ord_union(Xs, Ys, Union, New) :- ord_union(Xs, Ys, Union), ord_subtract(Ys, Xs, New).

ord_intersection([], _, []).
ord_intersection([X|Xs], Set, Common) :-
    (   Set = [Y|Ys] -> compare(Order, X, Y), intersection_step(Order, X, Xs, Y, Ys, Common)
    ;   Common = []
    ).

intersection_step(<, _, Xs, Y, Ys, Common) :- ord_intersection(Xs, [Y|Ys], Common).
intersection_step(=, X, Xs, _, Ys, [X|Common]) :- ord_intersection(Xs, Ys, Common).
intersection_step(>, X, Xs, _, Ys, Common) :- ord_intersection([X|Xs], Ys, Common).

ord_intersection([Set|Sets], Common) :- foldl(ord_intersection, Sets, Set, Common).

ord_intersection(Xs, Ys, Common, OnlySecond) :-
    ord_intersection(Xs, Ys, Common),
    ord_subtract(Ys, Xs, OnlySecond).

ord_intersect(Xs, Ys, Common) :- ord_intersection(Xs, Ys, Common).

ord_intersect(Xs, Ys) :- \+ ord_disjoint(Xs, Ys).

ord_disjoint(Xs, Ys) :- ord_intersection(Xs, Ys, []).

ord_subtract([], _, []).
ord_subtract([X|Xs], Set, Kept) :-
    (   Set = [Y|Ys] -> compare(Order, X, Y), subtract_step(Order, X, Xs, Y, Ys, Kept)
    ;   Kept = [X|Xs]
    ).

subtract_step(<, X, Xs, Y, Ys, [X|Kept]) :- ord_subtract(Xs, [Y|Ys], Kept).
subtract_step(=, _, Xs, _, Ys, Kept) :- ord_subtract(Xs, Ys, Kept).
subtract_step(>, X, Xs, _, Ys, Kept) :- ord_subtract([X|Xs], Ys, Kept).

ord_subset(Part, Whole) :- ord_subtract(Part, Whole, []).

ord_symdiff(Xs, Ys, Difference) :-
    ord_subtract(Xs, Ys, OnlyFirst),
    ord_subtract(Ys, Xs, OnlySecond),
    ord_union(OnlyFirst, OnlySecond, Difference).
