% Comma-separated values, as in RFC 4180. For files as spreadsheets save them, see facts.pl.

csv_read_file(File, Rows) :- csv_read_file(File, Rows, []).

csv_read_file(File, Rows, Options0) :-
    for_file(File, Options0, Options),
    setup_call_cleanup(open(File, read, In, Options), csv_read_stream(In, Rows, Options),
                       close(In)).

csv_read_stream(In, Rows, Options) :-
    csv_options(Compiled, Options),
    ( option(skip_header(Mark), Options) -> skip_comments(In, Mark) ; true ),
    rows(In, Compiled, Read),
    Rows = Read.

skip_comments(In, Mark) :-
    sub_atom(Mark, 0, 1, _, First),
    ( peek_char(In, First) -> read_line_to_string(In, _), skip_comments(In, Mark) ; true ).

rows(In, Compiled, Rows) :-
    next_row(In, Compiled, Row),
    ( Row == end_of_file -> Rows = [] ; Rows = [Row|More], rows(In, Compiled, More) ).

csv_read_file_row(File, Row, Options0) :-
    for_file(File, Options0, Options),
    csv_options(Compiled, Options),
    option(line(Line), Options, _),
    setup_call_cleanup(open(File, read, In, Options), each_row(In, Compiled, Line, Row), close(In)).

each_row(In, Compiled, Line, Row) :-
    between(1, inf, Number),
    (   csv_read_row(In, Read, Compiled), Read \== end_of_file -> Line = Number, Row = Read
    ;   !, fail
    ).

% The number of fields is checked against arity/1, but not against the rows before.
csv_read_row(In, Row, Compiled) :-
    copy_term(Compiled, Fresh),
    next_row(In, Fresh, Read),
    Row = Read.

next_row(In, csv_options(Dialect, Functor, Arity, Matching), Row) :-
    '$csv_record'(In, Dialect, Fields),
    (   Fields == end_of_file -> Row = end_of_file
    ;   length(Fields, Count),
        ( ( Matching == false ; Arity = Count ) -> true ; domain_error(row_arity(Arity), Count) ),
        Row =.. [Functor|Fields]
    ).

csv_options(csv_options(Dialect, Functor, Arity, Matching), Options) :-
    Dialect = dialect(Separator, IgnoreQuotes, Strip, Convert, Case),
    option(separator(Separator), Options, 0',),
    option(ignore_quotes(IgnoreQuotes), Options, false),
    option(strip(Strip), Options, false),
    option(convert(Convert), Options, true),
    option(case(Case), Options, preserve),
    option(functor(Functor), Options, row),
    option(arity(Arity), Options, _),
    option(match_arity(Matching), Options, true).

for_file(File, Options0, Options) :-
    (   file_name_extension(_, Extension, File), downcase_atom(Extension, tsv)
    ->  append(Options0, [separator(0'\t)], Options)
    ;   Options = Options0
    ).

csv(Rows) --> csv(Rows, []).

csv(Rows, Options, Codes, Rest) :-
    (   ground(Rows)
    ->  with_output_to(codes(Text), ( current_output(Out), csv_write_stream(Out, Rows, Options) )),
        append(Text, Rest, Codes)
    ;   append(Codes, [], _) % Reads a lazy list to its end.
    ->  setup_call_cleanup(open_string(Codes, In), csv_read_stream(In, Rows, Options), close(In)),
        Rest = []
    ).

csv_write_file(File, Rows) :- csv_write_file(File, Rows, []).

csv_write_file(File, Rows, Options0) :-
    must_be(list, Rows),
    for_file(File, Options0, Options),
    setup_call_cleanup(open(File, write, Out, Options), csv_write_stream(Out, Rows, Options),
                       close(Out)).

csv_write_stream(Out, Rows, Options) :-
    option(separator(Code), Options, 0',),
    char_code(Separator, Code),
    must_be(list, Rows),
    forall(member(Row, Rows), write_row(Out, Separator, Row)).

write_row(Out, Separator, Row) :-
    Row =.. [_|Values],
    maplist(field(Separator), Values, Fields),
    atomic_list_concat(Fields, Separator, Line),
    format(Out, "~w\r\n", [Line]).

field(Separator, Value, Field) :-
    must_be(atomic, Value),
    (   member(Special, [Separator,'"','\n','\r']), sub_atom(Value, _, _, _, Special)
    ->  atomic_list_concat(Parts, '"', Value),
        atomic_list_concat(Parts, '""', Doubled),
        atomic_list_concat(['"',Doubled,'"'], Field)
    ;   Field = Value
    ).
