% Amicable pairs up to N, with the digits of the smaller one sorted. Each environment runs an
% aggregate of its own, and the survivors call text builtins.

amicable(N, A-B, Digits) :-
    disj between(2, N, A),
    divisor_sum(A, B),
    B > A,
    divisor_sum(B, A),
    number_codes(A, Codes),
    msort(Codes, Sorted),
    atom_codes(Digits, Sorted).

divisor_sum(N, Sum) :-
    Half is N // 2,
    aggregate_all(sum(D), ( between(1, Half, D), N mod D =:= 0 ), Sum).
