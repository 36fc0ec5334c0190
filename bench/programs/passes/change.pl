% Purses of four kinds of coin with given values, written as generators first and tests after them.

purse(Max, [A, B, C, D]) :-
    between(0, Max, A), between(0, Max, B), between(0, Max, C), between(0, Max, D),
    (A + 2 * B) mod 7 =:= 0,
    (A + 2 * B + 5 * C) mod 10 =:= 0,
    A + 2 * B + 5 * C + 10 * D =:= 2000.
