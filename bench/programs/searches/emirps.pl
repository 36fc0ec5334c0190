% Emirps: primes that become a different prime when written backwards.
composite(N) :-
    Limit is floor(sqrt(N)),
    once((between(2, Limit, F), N mod F =:= 0)).

backwards(N, R) :-
    number_codes(N, Codes),
    reverse(Codes, Reversed),
    number_codes(R, Reversed).

emirp(Max, N) :-
    between(10, Max, N),
    \+ composite(N),
    backwards(N, R),
    R =\= N,
    \+ composite(R).
