% Langford pairings: the two copies of each K have K places between them. The row is a list of
% variables, and every environment has bound different ones.

langford(N, Row) :-
    Length is 2 * N,
    length(Row, Length),
    numlist(1, N, Up),
    reverse(Up, Down),
    maplist(place(Row), Down).

place(Row, K) :-
    length(Gap, K),
    append([K|Gap], [K|_], Pair),
    disj append(_, Pair, Row).
