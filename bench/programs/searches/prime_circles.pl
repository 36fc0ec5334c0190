% Circles of the numbers 1..N in which every two neighbours add up to a prime.
is_prime(N) :-
    Last is N - 1,
    \+ (between(2, Last, D), N mod D =:= 0).

circle(N, [1|Others]) :-
    numlist(2, N, Pool),
    seat(Pool, 1, Others).

seat([], Last, []) :- Sum is Last + 1, is_prime(Sum).
seat(Pool, Previous, [X|Xs]) :-
    select(X, Pool, Rest),
    Sum is Previous + X,
    is_prime(Sum),
    seat(Rest, X, Xs).
