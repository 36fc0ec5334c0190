% All ways to write an odd number as a sum of three primes P =< Q =< R.
prime(N) :-
    N > 1,
    Root is truncate(sqrt(N)),
    \+ (between(2, Root, D), N mod D =:= 0).

three_primes(N, P, Q, R) :-
    MaxP is N // 3,
    between(2, MaxP, P),
    prime(P),
    MaxQ is (N - P) // 2,
    between(P, MaxQ, Q),
    prime(Q),
    R is N - P - Q,
    prime(R).
