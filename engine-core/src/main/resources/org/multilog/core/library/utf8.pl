% Code points as the bytes of UTF-8, in either direction.

utf8_codes(Codes) -->
    (   { Codes = [Code|More] }, ( { nonvar(Code) } -> encoded(Code) ; decoded(Code) )
    ->  utf8_codes(More)
    ;   { Codes = [] }
    ).

% sequence(Limit, Mark, Following): codes below Limit have a first byte with the bits of Mark.
sequence(0x80, 0x00, 0).
sequence(0x800, 0xC0, 1).
sequence(0x10000, 0xE0, 2).
sequence(0x200000, 0xF0, 3).

encoded(Code) -->
    { once(( sequence(Limit, Mark, Following), Code < Limit )) },
    { First is Mark \/ (Code >> (6 * Following)) },
    [First],
    following(Following, Code).

following(Count, Code) -->
    (   { Count =:= 0 } -> []
    ;   { Left is Count - 1, Byte is 0x80 \/ (Code >> (6 * Left) /\ 0x3F) },
        [Byte],
        following(Left, Code)
    ).

decoded(Code) -->
    [First],
    {   sequence(Limit, Mark, Following),
        High is First - Mark,
        High >= 0,
        High << (6 * Following) < Limit
    ->  true
    },
    shifted_in(Following, High, Code).

shifted_in(Count, High, Code) -->
    (   { Count =:= 0 } -> { Code = High }
    ;   [Byte],
        { Byte /\ 0xC0 =:= 0x80, Left is Count - 1, Next is High << 6 \/ (Byte /\ 0x3F) },
        shifted_in(Left, Next, Code)
    ).
