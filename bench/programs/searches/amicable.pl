% Amicable pairs: each number is the sum of the proper divisors of the other.
divisor_sum(N, Sum) :-
    Half is N // 2,
    aggregate_all(sum(D), (between(1, Half, D), N mod D =:= 0), Sum).

amicable(Max, A, B) :-
    between(2, Max, A),
    divisor_sum(A, B),
    B > A,
    divisor_sum(B, A).
