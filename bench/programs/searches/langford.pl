% Langford sequences: two copies of each of 1..N, with K places between the Ks.
langford(N, Row) :-
    Size is 2 * N,
    functor(Row, row, Size),
    place(N, Size, Row).

place(0, _, _).
place(K, Size, Row) :-
    K > 0,
    Last is Size - K - 1,
    between(1, Last, I),
    arg(I, Row, K),
    J is I + K + 1,
    arg(J, Row, K),
    K1 is K - 1,
    place(K1, Size, Row).
