% All placements of eight queens: selection, arithmetic tests and deep backtracking.

run :- numlist(1, 8, Rows), aggregate_all(count, place(Rows, [], _), 92).

place([], Queens, Queens).
place(Rows, Placed, Queens) :-
    pick(Row, Rows, Others),
    safe(Placed, Row, 1),
    place(Others, [Row|Placed], Queens).

pick(X, [X|Xs], Xs).
pick(X, [Y|Ys], [Y|Zs]) :- pick(X, Ys, Zs).

safe([], _, _).
safe([Queen|Queens], Row, Distance) :-
    Row =\= Queen + Distance,
    Row =\= Queen - Distance,
    Next is Distance + 1,
    safe(Queens, Row, Next).
