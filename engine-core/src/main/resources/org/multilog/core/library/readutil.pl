% Reading a line, or a whole file. The options are those of open/4.

read_file_to_codes(File, Codes, Options) :- reading(File, Options, read_stream_to_codes, Codes).

read_file_to_string(File, String, Options) :-
    read_file_to_codes(File, Codes, Options),
    string_codes(String, Codes).

read_file_to_terms(File, Terms, Options) :- reading(File, Options, read_terms, Terms).

reading(File, Options, Reader, Result) :-
    setup_call_cleanup(open(File, read, In, Options), read_with(Reader, In, Read), close(In)),
    Result = Read.

read_with(read_stream_to_codes, In, Codes) :- read_stream_to_codes(In, Codes).
read_with(read_terms, In, Terms) :-
    read(In, Term),
    ( Term == end_of_file -> Terms = [] ; Terms = [Term|Rest], read_with(read_terms, In, Rest) ).

read_stream_to_codes(In, Codes, Tail) :- read_stream_to_codes(In, Read), append(Read, Tail, Codes).

% The line keeps its newline. At the end of the stream the list is closed.
read_line_to_codes(In, Codes, Tail) :-
    get_code(In, Code),
    (   Code =:= -1 -> Codes = [], Tail = []
    ;   Code =:= 0'\n -> Codes = [Code|Tail]
    ;   Codes = [Code|More], read_line_to_codes(In, More, Tail)
    ).
