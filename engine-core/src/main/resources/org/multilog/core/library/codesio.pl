% Reading from and writing to lists of codes. In library(charsio), "chars" are codes too.

:- meta_predicate(with_output_to_codes(0, ?), with_output_to_codes(0, ?, ?),
    with_output_to_codes(0, ?, ?, ?), with_output_to_chars(0, ?), with_output_to_chars(0, ?, ?),
    with_output_to_chars(0, ?, ?, ?)).

format_to_codes(Format, Arguments, Codes) :- format(codes(Codes), Format, Arguments).
format_to_codes(Format, Arguments, Codes, Tail) :- format(codes(Codes, Tail), Format, Arguments).

write_to_codes(Term, Codes) :- write_to_codes(Term, Codes, []).
write_to_codes(Term, Codes, Tail) :- format(codes(Codes, Tail), "~w", [Term]).

write_term_to_codes(Term, Codes, Options) :- write_term_to_codes(Term, Codes, [], Options).
write_term_to_codes(Term, Codes, Tail, Options) :- format(codes(Codes, Tail), "~W", [Term,Options]).

read_from_codes(Codes, Term) :- read_term_from_codes(Codes, Term, []).

read_term_from_codes(Codes, Term, Options) :-
    text_to_string(Codes, Text),
    term_string(Read, Text, Options),
    Term = Read.

open_codes_stream(Codes, Stream) :- open_string(Codes, Stream).

with_output_to_codes(Goal, Codes) :- with_output_to(codes(Codes), Goal).
with_output_to_codes(Goal, Codes, Tail) :- with_output_to(codes(Codes, Tail), Goal).
with_output_to_codes(Goal, Stream, Codes, Tail) :-
    with_output_to(codes(Codes, Tail), ( current_output(Stream), Goal )).

atom_to_chars(Atom, Codes) :- write_to_codes(Atom, Codes).
atom_to_chars(Atom, Codes, Tail) :- write_to_codes(Atom, Codes, Tail).

number_to_chars(Number, Codes) :- write_to_codes(Number, Codes).
number_to_chars(Number, Codes, Tail) :- write_to_codes(Number, Codes, Tail).

format_to_chars(Format, Arguments, Codes) :- format_to_codes(Format, Arguments, Codes).
format_to_chars(Format, Arguments, Codes, Tail) :- format_to_codes(Format, Arguments, Codes, Tail).

write_to_chars(Term, Codes) :- write_to_codes(Term, Codes).
write_to_chars(Term, Codes, Tail) :- write_to_codes(Term, Codes, Tail).

read_from_chars(Codes, Term) :- read_from_codes(Codes, Term).

read_term_from_chars(Codes, Term, Options) :- read_term_from_codes(Codes, Term, Options).

open_chars_stream(Codes, Stream) :- open_codes_stream(Codes, Stream).

with_output_to_chars(Goal, Codes) :- with_output_to_codes(Goal, Codes).
with_output_to_chars(Goal, Codes, Tail) :- with_output_to_codes(Goal, Codes, Tail).
with_output_to_chars(Goal, Stream, Codes, Tail) :- with_output_to_codes(Goal, Stream, Codes, Tail).
