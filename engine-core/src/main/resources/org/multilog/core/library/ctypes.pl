% The classes of character codes, under their names in Quintus Prolog.

is_alnum(Code) :- code_type(Code, alnum).
is_alpha(Code) :- code_type(Code, alpha).
is_ascii(Code) :- code_type(Code, ascii).
is_cntrl(Code) :- code_type(Code, cntrl).
is_csym(Code) :- code_type(Code, csym).
is_csymf(Code) :- code_type(Code, csymf).
is_digit(Code) :- code_type(Code, digit).
is_endfile(-1).
is_endline(Code) :- between(0'\n, 0'\r, Code).
is_graph(Code) :- code_type(Code, graph).
is_lower(Code) :- code_type(Code, lower).
is_newline(0'\n).
is_newpage(0'\f).
is_period(Code) :- code_type(Code, period).
is_print(Code) :- code_type(Code, graph).
is_punct(Code) :- code_type(Code, punct).
is_quote(Code) :- code_type(Code, quote).
is_space(Code) :- code_type(Code, space).
is_upper(Code) :- code_type(Code, upper).
is_white(Code) :- code_type(Code, white).

is_paren(0'(, 0')).
is_paren(0'[, 0']).
is_paren(0'{, 0'}).

is_digit(Code, Base, Weight) :-
    (   nonvar(Code) -> to_lower(Code, Lower), once(digit(Lower, Weight))
    ;   nonvar(Weight) -> once(digit(Code, Weight))
    ;   digit(Code, Weight)
    ),
    Weight < Base.

digit(Code, Weight) :- nth0(Weight, `0123456789abcdefghijklmnopqrstuvwxyz`, Code).

upper_lower(Upper, Lower) :-
    (   var(Upper), nonvar(Lower) -> recased(upcase_atom, Lower, Upper)
    ;   is_upper(Upper), recased(downcase_atom, Upper, Lower)
    ),
    Upper \== Lower.

to_lower(Code, Lower) :-
    ( var(Code) -> recased(upcase_atom, Lower, Code) ; recased(downcase_atom, Code, Lower) ).

to_upper(Code, Upper) :- ( var(Code) -> to_lower(Upper, Code) ; recased(upcase_atom, Code, Upper) ).

recased(Conversion, Code, Other) :-
    char_code(Char, Code),
    call(Conversion, Char, Changed),
    ( atom_codes(Changed, [Single]) -> Other = Single ; Other = Code ).
