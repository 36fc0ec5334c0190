% Streams, and characters and bytes on them. The tests on files are in FilesTest.

from(Text, Goal) :-
    open_string(Text, Stream),
    setup_call_cleanup(set_input(Stream), Goal, close(Stream)).

test(characters, from("a\U0001F600", (peek_char(a), get_char(a), get_char('\U0001F600'),
                                      get_char(end_of_file), get_char(end_of_file)))).
test(codes, from("ab", (peek_code(97), get_code(97), get0(98), get_code(-1)))).
test(named_stream, (open_string("abc", S), peek_char(S, a), get_char(S, a), peek_code(S, 98),
                    get_code(S, 98), \+ at_end_of_stream(S), get0(S, 99), at_end_of_stream(S))).
test(get_and_skip, from(" \n a,b;c", (get(97), skip(0',), get(98), current_input(S), skip(S, ;),
                                      get(S, 99), at_end_of_stream))).
test(lines, (open_string("a\r\n\nb", S), read_line_to_string(S, "a"), read_line_to_codes(S, []),
             read_line_to_string(S, "b"), read_line_to_string(S, end_of_file))).
test(runs, (open_string("abc def , g", S), read_string(S, 2, "ab"), get_char(S, c),
            read_string(S, ",", " ", 0',, "def"), read_string(S, N, " g"), N == 2)).
test(all_codes, (open_string("a\nb", S), read_stream_to_codes(S, `a\nb`))).
test(counts, (open_string("a\nbc", S), skip(S, b), line_count(S, 2), line_position(S, 1),
              character_count(S, 3))).

test(put, (put_char(a), put_code(98), put(99), tab(1+1), nl, flush_output, ttyflush),
     writes("abc  \n")).
test(put_named, (current_output(S), put_char(S, a), put_code(S, 98), put(S, 99), tab(S, 1), nl(S),
                 flush_output(S)),
     writes("abc \n")).
test(put_unbound, put_char(_), throws(error(instantiation_error, _))).
test(put_word, put_char(ab), throws(error(type_error(character, ab), _))).
test(put_large_byte, put_byte(nowhere, 256), throws(error(type_error(byte, 256), _))).
test(byte_to_text, put_byte(user_error, 65),
     throws(error(permission_error(output, text_stream, _), _))).
test(byte_from_text, from("a", get_byte(_)),
     throws(error(permission_error(input, text_stream, _), _))).

test(unknown_alias, nl(nowhere), throws(error(existence_error(stream, nowhere), _))).
test(not_a_stream, close(1), throws(error(domain_error(stream_or_alias, 1), _))).
test(closed, (open_string("", S), close(S, []), get_char(S, _)),
     throws(error(existence_error(stream, _), _))).
test(wrong_direction, set_output(user_input),
     throws(error(permission_error(output, stream, user_input), _))).
test(closing_restores_input, (from("", true), current_input(user_input), seeing(user))).
test(standard_streams_stay_open, (close(user_error), is_stream(user_error))).
test(is_stream, (open_string("", S), is_stream(S), close(S), \+ is_stream(S), \+ is_stream(1))).
test(alias, (open_string("a", S), set_stream(S, alias(text)), get_char(text, a), close(text),
             \+ is_stream(text))).
test(properties, (stream_property(S, alias(user_input)), stream_property(S, input),
                  stream_property(S, mode(read)), stream_property(S, type(text)))).
test(prompt, (prompt(Old, '> '), prompt(New, Old), New == '> ')).
test(fixed_property, set_stream(user_input, type(binary)),
     throws(error(permission_error(modify, _, _), _))).
test(bad_position, set_stream_position(user_input, x),
     throws(error(domain_error(stream_position, x), _))).
test(bad_mode, open(a, foo, _), throws(error(domain_error(io_mode, foo), _))).
test(unbound_file, open(_, read, _), throws(error(instantiation_error, _))).
