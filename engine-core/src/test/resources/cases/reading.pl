% Reading terms: tokens, operators, options and errors.

reads(Text, Expected) :- term_string(Term, Text), Term =@= Expected.

test(integers, reads("[0b11, 0o17, 0xfF, 36'z, 1_000_000, 1 000]", [3, 15, 255, 35, 1000000, 1000])).
test(character_codes, reads("[0'a, 0' , 0''', 0'\\n, 0'é]", [97, 32, 39, 10, 233])).
test(floats, reads("[1.5e3, 1e2, 1.0E-2, 2.5e+1]", [1500.0, 100.0, 0.01, 25.0])).
test(infinity, (term_string(X, "1.0Inf"), X =:= inf)).
test(lowest_long, (term_string(X, "-9223372036854775808"), X =:= -(2 ** 63))).
test(minus, reads("[-1, - 1, -(1), a-1, -a]", [-1, -(1), -(1), -(a, 1), -(a)])).
test(escapes, (term_string(A, "'\\x41\\\\101\\\\u0041\\e\\s\\0\\'"),
               atom_codes(A, [65, 65, 65, 27, 32, 0]))).
test(continued_line, reads("f('a\\\nb', 'a\\c\n   b')", f(ab, ab))).
test(doubled_quotes, reads("f('a''b', \"a\"\"b\", `a`)", f('a\'b', "a\"b", [97]))).
test(comments, reads("/* a */ f(% b\n x /* . */)", f(x))).
test(associativity, reads("1-2-3^4^5", -(-(1, 2), ^(3, ^(4, 5))))).
test(control, reads("a :- b, c ; d -> e", :-(a, ;(','(b, c), ->(d, e))))).
test(operators_as_atoms, reads("f(-, [*|+], - = -)", f((-), [(*)|(+)], =((-), (-))))).
test(loose_argument, reads("f(a :- b, c)", f((a :- b), c))).
test(prefix_before_bracket, reads("\\+ (a, b)", \+(','(a, b)))).
test(bar, reads("(a | b)", '|'(a, b))).
test(curly, reads("{a, b}", '{}'(','(a, b)))).
test(disj_and_parallel_conjunction, reads("disj a, b & c", ','(disj(a), &(b, c)))).
test(anonymous_variables, reads("f(_, _, X, X)", f(_, _, Y, Y))).
test(variables_are_ordered_as_read, (term_string(L, "[A, _, B]"), msort(L, S), S == L)).
test(clash, reads("a = b = c", _), throws(error(syntax_error(operator_clash), _))).
test(no_operator, reads("f (a)", _), throws(error(syntax_error(operator_expected), _))).
test(huge_float, reads("1e400", _), throws(error(syntax_error(float_overflow), _))).
test(bad_escape, reads("'\\x110000\\'", _), throws(error(syntax_error(_), _))).
test(two_tails, reads("[a|b|c]", _), throws(error(syntax_error(_), _))).

test(read_in_turn, (open_string("a. b(X). ", S), read(S, a), read(S, b(_)), read(S, end_of_file))).
test(read_goes_on_after_error,
     (open_string("a b. c.", S), catch(read(S, _), error(syntax_error(_), _), true), read(S, c))).
test(read_leaves_the_rest, (open_string("a. b", S), read(S, a), get_char(S, ' '))).
test(read_needs_full_stop, (open_string("a", S), read(S, _)), throws(error(syntax_error(_), _))).
test(read_current_input,
     (open_string("a. b.", S), set_input(S), read(X), read_term(Y, []), close(S), X-Y == a-b)).
test(read_variables,
     (open_string("f(X, Y, X, Z).", S),
      read_term(S, f(A, B, _, C), [variables(Vs), variable_names(Ns), singletons(Ss)]),
      Vs-Ns-Ss == [A, B, C]-['X'=A, 'Y'=B, 'Z'=C]-['Y'=B, 'Z'=C])).
test(read_double_quotes, (open_string("\"ab\".", S), read_term(S, [a, b], [double_quotes(chars)]))).
test(read_quietly, (open_string("a b.", S), read_term(S, _, [syntax_errors(quiet)])), fails).
test(read_bad_option, read_term(user_input, _, [x]), throws(error(type_error(option, x), _))).
test(read_from_output, read(user_output, _),
     throws(error(permission_error(input, stream, user_output), _))).

test(term_to_atom, (term_to_atom(f('A', "s", 1+2), A), A == 'f(\'A\',"s",1+2)')).
test(term_from_atom, (term_to_atom(T, 'p(X, X)'), T =@= p(Y, Y))).
test(term_string_options, (term_string(T, "p(X)", [variable_names(['X'=V])]), T == p(V))).
test(atom_to_term, (atom_to_term('f(X, Y)', f(A, B), Bs), Bs == ['X'=A, 'Y'=B])).
test(atom_to_term_unbound, atom_to_term(_, _, _), throws(error(instantiation_error, _))).
test(read_term_from_atom, read_term_from_atom('1 + 2', 1+2, [])).

test(op_defines_and_removes,
     (op(700, xfx, [likes, hates]), reads("a likes b", likes(a, b)), op(0, xfx, [likes, hates]),
      \+ current_op(_, _, likes))).
test(op_postfix, (op(100, yf, squared), reads("-x squared squared", -(squared(squared(x)))))).
test(op_priority, op(1201, xfx, a), throws(error(domain_error(operator_priority, 1201), _))).
test(op_specifier, op(1, foo, a), throws(error(domain_error(operator_specifier, foo), _))).
test(op_name, op(1, xfx, [1]), throws(error(type_error(atom, 1), _))).
test(op_comma, op(1, xfx, ','), throws(error(permission_error(modify, operator, ','), _))).
test(op_bar, op(1, xfx, '|'), throws(error(permission_error(create, operator, '|'), _))).
test(current_op, setof(P-T, current_op(P, T, -), [200-fy, 500-yfx])).
test(current_op_name, current_op(_, _, 1), throws(error(type_error(atom, 1), _))).

test(char_conversion,
     setup_call_cleanup((char_conversion(x, y), set_prolog_flag(char_conversion, true)),
                        (current_char_conversion(x, y), reads("f(x, 'x')", f(y, x))),
                        (char_conversion(x, x), set_prolog_flag(char_conversion, false)))).
test(char_conversion_unbound, char_conversion(_, a), throws(error(instantiation_error, _))).
test(quoted_comma_and_bar_are_operators,
     (term_to_atom(X, 'f(a \',\' b, (c \'|\' d))'), X == f((a, b), '|'(c, d)))).
