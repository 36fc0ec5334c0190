% Merge sort by a comparison of the caller's. Of elements that compare as = only the first stays.

:- meta_predicate(predsort(3, ?, ?)).

predsort(Compare, List, Sorted) :-
    length(List, Length),
    ( sort_prefix(Length, Compare, List, Result, _) -> Sorted = Result ).

sort_prefix(Length, Compare, List, Sorted, Rest) :-
    (   Length =:= 0 -> Sorted = [], Rest = List
    ;   Length =:= 1 -> List = [X|Rest], Sorted = [X]
    ;   Half is Length // 2,
        Remaining is Length - Half,
        sort_prefix(Half, Compare, List, Left, Middle),
        sort_prefix(Remaining, Compare, Middle, Right, Rest),
        merge_runs(Left, Right, Compare, Sorted)
    ).

merge_runs([], Ys, _, Ys).
merge_runs([X|Xs], Right, Compare, Merged) :-
    (   Right = [Y|Ys]
    ->  ( call(Compare, Order, X, Y) -> merge_step(Order, X, Xs, Y, Ys, Compare, Merged) )
    ;   Merged = [X|Xs]
    ).

merge_step(<, X, Xs, Y, Ys, Compare, [X|Merged]) :- merge_runs(Xs, [Y|Ys], Compare, Merged).
merge_step(=, X, Xs, _, Ys, Compare, [X|Merged]) :- merge_runs(Xs, Ys, Compare, Merged).
merge_step(>, X, Xs, Y, Ys, Compare, [Y|Merged]) :- merge_runs([X|Xs], Ys, Compare, Merged).
