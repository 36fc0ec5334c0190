% Moduli M for which the Fibonacci numbers mod M repeat with a period above 2M.
period(M, P) :- period(1, 1, M, 1, P).

period(0, 1, _, P, P) :- !.
period(A, B, M, Steps, P) :-
    C is (A + B) mod M,
    Steps1 is Steps + 1,
    period(B, C, M, Steps1, P).

long_period(Max, M, P) :-
    between(2, Max, M),
    period(M, P),
    P > 2 * M.
