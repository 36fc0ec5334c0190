% More on text. A final newline ends the last line; it does not start another.

:- meta_predicate(indent_lines(1, ?, ?, ?)).

string_lines(String, Lines) :-
    (   var(String)
    ->  must_be(list, Lines),
        with_output_to(string(String), forall(member(Line, Lines), writeln(Line)))
    ;   split_string(String, "\n", "\r", Parts),
        ( append(Ended, [""], Parts) -> ( Lines = Ended -> true ; Lines = Parts ) ; Lines = Parts )
    ).

indent_lines(Prefix, Text, Indented) :-
    indent_lines(strings:has_text(" \t"), Prefix, Text, Indented).

indent_lines(Filter, Prefix, Text, Indented) :-
    split_string(Text, "\n", "", Parts),
    ( append(Lines, [""], Parts) -> Ending = [""] ; Lines = Parts, Ending = [] ),
    maplist(indented(Filter, Prefix), Lines, Changed),
    append(Changed, Ending, All),
    joined(All, Indented).

indented(Filter, Prefix, Line, Indented) :-
    ( call(Filter, Line) -> string_concat(Prefix, Line, Indented) ; Indented = Line ).

has_text(Padding, Line) :- \+ split_string(Line, "", Padding, [""]).

% Removes the margin that all lines with text have in common, and empties the others.
dedent_lines(Text, Dedented, Options) :-
    option(chars(Padding), Options, " \t"),
    string_chars(Padding, Pads),
    split_string(Text, "\n", "", Lines),
    include(has_text(Padding), Lines, Written),
    maplist(string_chars, Written, Rows),
    ( Rows = [First|_] -> foldl(common_margin(Pads), Rows, First, Margin) ; Margin = [] ),
    length(Margin, Width),
    maplist(dedented(Padding, Width), Lines, Changed),
    joined(Changed, Dedented).

common_margin(Pads, Row, Margin0, Margin) :-
    (   Row = [Char|Chars], Margin0 = [Char|More], memberchk(Char, Pads)
    ->  Margin = [Char|Common], common_margin(Pads, Chars, More, Common)
    ;   Margin = []
    ).

dedented(Padding, Width, Line, Rest) :-
    ( has_text(Padding, Line) -> sub_string(Line, Width, _, 0, Rest) ; Rest = "" ).

joined(Lines, Text) :- atomic_list_concat(Lines, '\n', Atom), atom_string(Atom, Text).

atom_prefix(Atom, Prefix) :- sub_atom(Atom, 0, _, _, Prefix).

atomics_to_string(Parts, Separator, String) :-
    atomic_list_concat(Parts, Separator, Atom),
    atom_string(Atom, String).

sub_atom_icasechk(Text, Start, Part) :-
    downcase_atom(Text, Whole),
    downcase_atom(Part, Wanted),
    once(sub_atom(Whole, Start, _, _, Wanted)).

swritef(String, Template) :- swritef(String, Template, []).

swritef(String, Template, Arguments) :- with_output_to(string(String), writef(Template, Arguments)).
