% Closed walks of a given length in a graph that is a table of facts.

:- dynamic edge/2.
:- forall(( between(0, 499, A), member(K, [3, 7, 19, 41, 77]), B is (A * K + 1) mod 500 ),
          assertz(edge(A, B))).

walk(0, At, At).
walk(N, From, To) :- N > 0, edge(From, Next), M is N - 1, walk(M, Next, To).

closed_walk(N, Start) :- between(0, 499, Start), walk(N, Start, Start).
