% Ways to split 1..N into two sets with equal sums and equal sums of squares.
% Each environment holds lists of different lengths.

split(N, Left-Right) :-
    numlist(1, N, Numbers),
    disj deal(Numbers, Left, Right),
    sum_list(Left, Sum),
    sum_list(Right, Sum),
    foldl(add_square, Left, 0, Squares),
    foldl(add_square, Right, 0, Squares).

deal([], [], []).
deal([X|Xs], [X|Left], Right) :- deal(Xs, Left, Right).
deal([X|Xs], Left, [X|Right]) :- deal(Xs, Left, Right).

add_square(X, Sum0, Sum) :- Sum is Sum0 + X * X.
