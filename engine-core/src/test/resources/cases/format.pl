% format/1,2,3: directives, columns and errors.

% Columns depend on what is already on the line, so these goals start on an empty one.
lays_out(Goal, Text) :- with_output_to(string(Text), Goal).

test(plain, format("a~~b~n~2n"), writes("a~b\n\n\n")).
test(one_argument, format('~w', a), writes("a")).
test(template_as_codes, format(`~w`, [[a]]), writes("[a]")).
test(terms, format("~w ~q ~p ~k ~a", ['A', 'A', 'A', 1+2, 'A']), writes("A 'A' 'A' +(1,2) A")).
test(options, format("~W", ['A', [quoted(true)]]), writes("'A'")).
test(goal, format("<~@>", [write(a)]), writes("<a>")).
test(ignore, format("~i~w", [a, b]), writes("b")).
test(text, format("~s~s", [`ab`, "c"]), writes("abc")).
test(characters, format("~c~3c~*c", [97, 98, 2, 99]), writes("abbbcc")).
test(fresh_line, lays_out(format("~Na~N~Nb"), "a\nb")).
test(integers, format("~d ~2d ~2d ~D ~2D ~I", [7, 5, -314, -123456, 1234567, 1000]),
     writes("7 0.05 -3.14 -123,456 12,345.67 1_000")).
test(radix, format("~2r ~16r ~16R", [5, 255, -255]), writes("101 ff -FF")).
test(fixed, format("~f ~2f ~2f ~0f ~1f ~2f", [1, 3.14159, 0.125, 2.5, 1+1, -0.001]),
     writes("1.000000 3.14 0.12 2 2.0 -0.00")).
test(fixed_is_exact, format("~20f ~1f", [0.1, 100000000000000000001]),
     writes("0.10000000000000000555 100000000000000000001.0")).
test(exponent, format("~e ~2e ~1e", [1234.5, 0.0, 9.99e-100]), writes("1.234500e+03 0.00e+00 1.0e-99")).
test(general, format("~g ~g ~g", [1234.5, 1.0e-7, 1234567.0]), writes("1234.5 1e-07 1.23457e+06")).
test(infinite, format("~2f", [inf]), writes("inf")).

test(left, lays_out(format("~w~t~4|~w", [a, b]), "a   b")).
test(right, lays_out(format("~t~w~4|", [a]), "   a")).
test(centre, lays_out(format("~`-t~w~`*t~6|", [a]), "--a***")).
test(relative, lays_out(format("~w~+~w~3+~w", [a, b, c]), "a       b  c")).
test(overfull, lays_out(format("~w~3|~w~3+~w", [abcdef, g, h]), "abcdefg  h")).
test(from_here, lays_out(format("a~|~`0t~d~4+", [7]), "a0007")).
test(after_earlier_output, lays_out((write(ab), format("~t~w~5|", [c])), "ab  c")).
test(each_line, lays_out(format("abc~n~t~w~3+", [d]), "abc\n  d")).
test(wide_characters, lays_out(format("~w~t~3|.", ['\U0001F600']), "\U0001F600  .")).

test(to_atom, (format(atom(A), "~w", [1]), A == '1')).
test(to_codes, (format(codes(Cs, T), "a", []), Cs == [97|T])).
test(to_stream, (current_output(S), format(S, "~a", [x])), writes("x")).

test(too_few, format("~w", []), throws(error(format('not enough arguments'), _))).
test(too_many, format("~w", [a, b]), throws(error(format('too many arguments'), _))).
test(unknown, format("~z", [a]), throws(error(existence_error(format_character, z), _))).
test(unfinished, format("~", []), throws(error(_, _))).
test(not_integer, format("~d", [1.0]), throws(error(format_argument_type(d, 1.0), _))).
test(not_text, format("~a", [f(x)]), throws(error(format_argument_type(a, f(x)), _))).
test(bad_star, format("~*c", [a, 65]), throws(error(format(_), _))).
test(bad_radix, format("~99r", [1]), throws(error(domain_error(radix, 99), _))).
test(huge_count, format("~99999999999c", [65]), throws(error(resource_error(_), _))).
test(unbound_template, format(_, []), throws(error(instantiation_error, _))).
