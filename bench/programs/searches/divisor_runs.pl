% Three consecutive integers that all have the same number of divisors.
tau(N, Count) :-
    aggregate_all(count, (between(1, N, D), N mod D =:= 0), Count).

run_of_three(Max, N, Count) :-
    between(1, Max, N),
    tau(N, Count),
    N1 is N + 1,
    tau(N1, Count),
    N2 is N + 2,
    tau(N2, Count).
