% JSON as terms. An object is json([Key=Value, ...]), an array is a list, a string is an atom, and
% the constants are @(null), @(true) and @(false).

json_read(In, Term) :- json_read(In, Term, []).

json_read(In, Term, Options) :-
    constants(Options, Constants),
    option(string(Type), Options, atom),
    (   '$json_read'(In, Constants, Type, value(Read)) -> Term = Read
    ;   option(end_of_file(End), Options), End \== error -> Term = End
    ;   line_count(In, Line),
        line_position(In, Before),
        Column is Before + 1,
        Cause = 'expected a JSON value, found the end of the text',
        throw(error(syntax_error(json(unexpected_end_of_file)), position(Line, Column, Cause)))
    ).

json_write(Out, Term) :- json_write(Out, Term, []).

json_write(Out, Term, Options) :- json_text(Term, Options, Text), write(Out, Text).

json_text(Term, Options, Text) :-
    constants(Options, Constants),
    option(width(Width), Options, 72),
    option(step(Step), Options, 2),
    option(tab(Tab), Options, 8),
    '$json_text'(Term, Constants, layout(Width, Step, Tab), Text).

atom_json_term(Text, Term, Options) :-
    (   nonvar(Text)
    ->  setup_call_cleanup(open_string(Text, In), json_read(In, Term, Options), close(In))
    ;   option(as(Type), Options, atom),
        must_be(oneof([atom,string,codes,chars]), Type),
        json_text(Term, Options, String),
        Sink =.. [Type,Text],
        format(Sink, "~w", [String])
    ).

is_json_term(Term) :- is_json_term(Term, []).

is_json_term(Term, Options) :- catch(json_text(Term, [width(0)|Options], _), error(_, _), fail).

constants(Options, constants(Null, True, False)) :-
    option(null(Null), Options, @(null)),
    option(true(True), Options, @(true)),
    option(false(False), Options, @(false)).
