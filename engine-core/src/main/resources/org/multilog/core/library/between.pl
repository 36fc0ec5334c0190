% Generators of integers, beside the builtin between/3.

gen_nat(N) :- between(0, inf, N).

gen_int(N) :-
    (   nonvar(N) -> must_be(integer, N)
    ;   N = 0
    ;   between(1, inf, Size), ( N = Size ; N is -Size )
    ).

numlist(High, List) :- numlist(1, High, List).

repeat(Times) :- between(1, Times, _).
