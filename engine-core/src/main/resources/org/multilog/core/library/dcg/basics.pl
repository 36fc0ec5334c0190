% Common grammar rules over lists of character codes.

eos([], []).

remainder(Rest, Rest, []).

eol --> ( "\n" -> [] ; "\r\n" -> [] ; eos ).

string([]) --> [].
string([Code|Codes]) --> [Code], string(Codes).

string_without(Stops, Codes) -->
    { string(Stops) -> string_codes(Stops, StopCodes) ; StopCodes = Stops },
    longest(outside(StopCodes), Codes).

outside(Stops, Code) :- \+ memberchk(Code, Stops).

% The longest run of codes of a class, each as the class reads it.
longest(Class, Items) -->
    ( one(Class, Item) -> { Items = [Item|More] }, longest(Class, More) ; { Items = [] } ).

one(outside(Stops), Code) --> [Code], { outside(Stops, Code) }.
one(type(Type), Code) --> [Code], { nonvar(Code), code_type(Code, Type) }.
one(hexadecimal, Weight) --> xdigit(Weight).

white --> one(type(white), _).

whites --> longest(type(white), _).

blank --> one(type(space), _).

blanks --> longest(type(space), _).

blanks_to_nl --> ( "\n" -> [] ; blank -> blanks_to_nl ; eos ).

nonblank(Code) --> [Code], { code_type(Code, graph) }.

nonblanks(Codes) --> longest(type(graph), Codes).

alpha_to_lower(Lower) -->
    [Code],
    {   nonvar(Code)
    ->  code_type(Code, alpha), char_code(Char, Code), downcase_atom(Char, Down),
        char_code(Down, Lower)
    ;   Code = Lower
    }.

digit(Code) --> [Code], { code_type(Code, digit) }.

digits(Codes) --> longest(type(digit), Codes).

xdigit(Weight) --> [Code], { code_type(Code, xdigit(Weight)) }.

xdigits(Weights) --> longest(hexadecimal, Weights).

xinteger(Value) -->
    (   { integer(Value) } -> formatted('~16r', Value)
    ;   xdigits([First|Weights]), { foldl(shift_in, Weights, First, Value) }
    ).

shift_in(Weight, Value0, Value) :- Value is Value0 * 16 + Weight.

integer(Value) -->
    (   { integer(Value) } -> formatted('~d', Value)
    ;   signed_digits(Codes), { number_codes(Value, Codes) }
    ).

number(Value) -->
    (   { nonvar(Value) } -> formatted('~w', Value)
    ;   signed_digits(Whole),
        ( ".", digits([D|Ds]) -> { Fraction = [0'.,D|Ds] } ; { Fraction = [] } ),
        ( ( "e" ; "E" ), signed_digits(Power) -> { Exponent = [0'e|Power] } ; { Exponent = [] } ),
        { append([Whole, Fraction, Exponent], Codes), number_codes(Value, Codes) }
    ).

float(Value) -->
    ( { float(Value) } -> formatted('~w', Value) ; number(Number), { Value is float(Number) } ).

signed_digits(Codes) -->
    ( "-" -> { Codes = [0'-,D|Ds] } ; ( "+" -> [] ; [] ), { Codes = [D|Ds] } ),
    digits([D|Ds]).

atom(Atom) --> { nonvar(Atom) }, formatted('~w', Atom).

prolog_var_name(Name) -->
    [First],
    { First == 0'_ -> true ; code_type(First, upper) },
    longest(type(csym), Rest),
    { atom_codes(Name, [First|Rest]) }.

formatted(Format, Value, List, Rest) :-
    format(codes(Codes), Format, [Value]),
    append(Codes, Rest, List).
