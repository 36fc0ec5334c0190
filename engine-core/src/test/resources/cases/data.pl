% CSV, JSON, dates, the names of files, and a script's options.

rows(Text, Rows, Options) :- atom_codes(Text, Codes), phrase(csv(Rows, Options), Codes).

test(csv_converts_numbers, (rows('a,"1", 2,1.5\n', Rows, []), Rows == [row(a, 1, ' 2', 1.5)])).
test(csv_quotes, (rows('"a""b","c\nd"', Rows, []), Rows == [row('a"b', 'c\nd')])).
test(csv_line_ends, (rows('a\rb\r\nc\n\n', Rows, []), Rows == [row(a),row(b),row(c),row('')])).
test(csv_options, (rows(' A ; 1', Rows, [separator(0';),strip(true),case(down),functor(f)]),
                   Rows == [f(a, 1)])).
test(csv_skips_comments, (rows('# x\na,b', Rows, [skip_header(#)]), Rows == [row(a, b)])).
test(csv_ragged, rows('a,b\nc', _, []), throws(error(domain_error(row_arity(2), 1), _))).
test(csv_ragged_allowed, (rows('a,b\nc', Rows, [match_arity(false)]), Rows == [row(a, b),row(c)])).
test(csv_malformed_fails, (\+ rows('"a', _, []), \+ rows('"a"b', _, []))).
test(csv_writes, (phrase(csv([r('x,y', 'q"', 1.5)]), Codes), Codes == `"x,y","q""",1.5\r\n`)).

test(json_reads, (atom_json_term('{"a":[1,-3e2,true,"\\ud83d\\ude00"], /* c */ "b":{},}', T, []),
                  T == json([a=[1,-300.0,@(true),'\U0001F600'],b=json([])]))).
test(json_options, (open_string("[\"a\",null]", In), json_read(In, T, [string(string),null(nil)]),
                    json_read(In, End, [end_of_file(end)]), T-End == ["a",nil]-end)).
test(json_names_the_place, atom_json_term('[1,\n 2 3]', _, []),
     throws(error(syntax_error(json(illegal_array)), position(2, 4, _)))).
test(json_writes, (atom_json_term(A, json([a=1,b-[1,2],c(json([d= @(null)]))]), []),
                   A == '{"a":1, "b": [1, 2 ], "c": {"d":null}}')).
test(json_wraps, (atom_json_term(A, json([key=[1,2]]), [width(10)]),
                  A == '{\n  "key": [1, 2 ]\n}')).
test(json_refuses_other_terms, atom_json_term(_, [f(x)], []),
     throws(error(type_error(json_term, f(x)), _))).
test(json_refuses_cycles, (X = [X], atom_json_term(_, X, [])),
     throws(error(representation_error(json_depth), _))).

test(date_from_stamp, (stamp_date_time(951782400.5, D, -3600),
                       D == date(2000, 2, 29, 1, 0, 0.5, -3600, -, -))).
test(date_before_the_epoch, (stamp_date_time(-1, D, 'UTC'),
                             D == date(1969, 12, 31, 23, 59, 59.0, 0, 'UTC', -))).
test(date_overflows, (date_time_stamp(date(2000, 14, 35, 0, 0, 0, 0, -, -), S), S == 983923200.0)).
test(date_parses, forall(member(Text, ['2006-12-08T17:29:44+02:00', '2006-W49-5T15:29:44Z',
                                       '2006342T152944Z', 'Fri, 08 Dec 2006 15:29:44 GMT']),
                         parse_time(Text, 1165591784.0))).
test(date_out_of_range, parse_time('2006-13-45', _), fails).
test(date_formats, (format_time(atom(A), '%a %e %b %F %r %G-%V %j %:z %2f',
                                date(2021, 1, 3, 0, 5, 9.25, 19800, -, -)),
                    A == 'Sun  3 Jan 2021-01-03 12:05:09 AM 2020-53 003 -05:30 25')).

test(path_parts, (file_directory_name('/a/b/', '/a'), file_directory_name(a, '.'),
                  file_base_name('a/b.c', 'b.c'), directory_file_path('a/', b, 'a/b'))).
test(path_extension, (file_name_extension(B, E, 'a.b/c.d.e'), B-E == 'a.b/c.d'-e,
                      file_name_extension('a.pl', pl, 'a.pl'), file_name_extension(_, '', 'a.b/c'))).

test(argv_unguided, (argv_options(['-ab', '--max-size=4', '--no-x', '-5', '--', '-z'], P, O),
                     P-O == ['-5','-z']-[a(true),b(true),max_size(4),x(false)])).

tool:opt_type(v, verbose, boolean).
tool:opt_type(n, count, between(1, 6)).
tool:opt_type(mode, mode, oneof([fast,slow])).

test(argv_guided, (argv_options(tool:['-vn3', f, '--mode', slow], P, O),
                   P-O == [f]-[verbose(true),count(3),mode(slow)])).
test(argv_bad_value, argv_options(tool:['-n', '7'], _, _, []),
     throws(error(opt_error(value_type(n, between(1, 6), '7')), _))).
test(argv_unknown, argv_options(tool:['--quux'], _, _, []),
     throws(error(opt_error(unknown_option(tool:quux)), _))).

test(copy_to_nowhere, (open_string("a\nb", In), open_null_stream(Out), copy_stream_data(In, Out),
                       stream_property(In, position(P)), stream_position_data(line_count, P, 2),
                       character_count(Out, 3))).
