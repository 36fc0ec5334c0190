% Text as lines. A final newline ends the last line; it does not start another.

string_lines(String, Lines) :-
    (   var(String)
    ->  must_be(list, Lines),
        with_output_to(string(String), forall(member(Line, Lines), writeln(Line)))
    ;   split_string(String, "\n", "\r", Parts),
        ( append(Ended, [""], Parts) -> Lines = Ended ; Lines = Parts )
    ).
