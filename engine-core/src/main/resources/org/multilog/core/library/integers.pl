% Relations on integers that few programs need.

divmod(Dividend, Divisor, Quotient, Remainder) :-
    must_be(integer, Dividend),
    must_be(integer, Divisor),
    Quotient is Dividend div Divisor,
    Remainder is Dividend mod Divisor.

nth_integer_root_and_remainder(N, Integer, Root, Remainder) :-
    must_be(positive_integer, N),
    must_be(integer, Integer),
    (   Integer =:= 0 -> Root = 0
    ;   Integer < 0, N mod 2 =:= 0 -> throw(error(evaluation_error(undefined), _))
    ;   Size is abs(Integer),
        TooLarge is 2 << (msb(Size) // N),
        newton(N, Size, TooLarge, Found),
        Root is sign(Integer) * Found
    ),
    Remainder is Integer - Root ^ N.

% From above, Newton's steps fall until they reach the root rounded down.
newton(N, Size, Guess, Root) :-
    Next is ((N - 1) * Guess + Size // Guess ^ (N - 1)) // N,
    ( Next < Guess -> newton(N, Size, Next, Root) ; Root = Guess ).
