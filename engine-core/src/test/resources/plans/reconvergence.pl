% ?- between(1, 100, N), size(N, S), S * N > 150.

size(N, S) :- ( N mod 2 =:= 0 -> S = 1 ; S = 2 ).
