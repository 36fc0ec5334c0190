% Tabled programs that SWI-Prolog runs too. bench/strategies has their goals.

:- table closure/2, path/2, same_generation/2, fib/2.
:- table shortest(_, _, min).

% Doubly recursive, as in example 1.1 of the table-parallelism paper.
closure(X, Z) :- closure(X, Y), closure(Y, Z).
closure(X, Z) :- arc(350, X, Z).

% One large component: every subgoal depends on every other.
path(X, Y) :- arc(800, X, Y).
path(X, Y) :- arc(800, X, Z), path(Z, Y).

shortest(X, Y, 1) :- arc(800, X, Y).
shortest(X, Y, N) :- shortest(X, Z, M), arc(800, Z, Y), N is M + 1.

arc(Nodes, X, Y) :-
    Last is Nodes - 1,
    between(0, Last, X),
    ( Y is (X + 1) mod Nodes ; Y is (X * 7 + 3) mod Nodes ).

same_generation(X, X) :- between(1, 1023, X).
same_generation(X, Y) :- parent(X, P), same_generation(P, Q), child(Q, Y).

parent(X, P) :- between(2, 1023, X), P is X // 2.
child(P, X) :- ( X is 2 * P ; X is 2 * P + 1 ), X =< 1023.

fib(0, 0).
fib(1, 1).
fib(N, F) :- N > 1, A is N - 1, B is N - 2, fib(A, FA), fib(B, FB), F is FA + FB.
