% Atoms, strings and characters.

test(length, (atom_length(abc, 3), atom_length(1.5, 3), string_length("a\U0001F600", 2))).
test(length_unbound, atom_length(_, _), throws(error(instantiation_error, _))).
test(length_compound, atom_length(f(x), _), throws(error(type_error(_, f(x)), _))).
test(length_not_integer, atom_length(a, a), throws(error(type_error(integer, a), _))).

test(atom_codes, (atom_codes(ab, Cs), atom_codes(A, [0'1]), Cs-A == [97, 98]-'1')).
test(atom_chars, (atom_chars(12, Cs), atom_chars(A, [a, b]), Cs-A == ['1', '2']-ab)).
test(atom_chars_partly_known, (atom_chars(ab, [a|T]), T == [b])).
test(atom_codes_of_string, atom_codes(ab, "ab")).
test(atom_chars_partial, atom_chars(_, [a|_]), throws(error(instantiation_error, _))).
test(atom_chars_element, atom_chars(_, [a, bc]), throws(error(type_error(character, bc), _))).
test(atom_chars_no_list, atom_chars(_, iso), throws(error(type_error(list, iso), _))).
test(atom_codes_element, atom_codes(_, [-1]), throws(error(type_error(character_code, -1), _))).
test(atom_codes_cyclic, (L = [97|L], catch(atom_codes(_, L), error(type_error(list, _), _), true))).
test(char_code, (char_code(C, 0x1F600), char_code(C, N), N == 0x1F600)).
test(char_code_unbound, char_code(_, _), throws(error(instantiation_error, _))).
test(char_code_word, char_code(ab, _), throws(error(type_error(character, ab), _))).

test(number_codes, (number_codes(N, ` 0x1A`), number_codes(-1.5, Cs), N-Cs == 26-`-1.5`)).
test(number_chars, (number_chars(1, ['0', '1']), number_chars(12, [A, _]), A == '1')).
test(number_codes_syntax, number_codes(_, `1 `), throws(error(syntax_error(illegal_number), _))).
test(number_codes_type, number_codes(a, _), throws(error(type_error(number, a), _))).
test(atom_number, (atom_number('+1e2', N), atom_number(A, 3), N-A == 100.0-'3')).
test(atom_number_of_word, atom_number('1a', _), fails).
test(atom_number_unbound, atom_number(_, _), throws(error(instantiation_error, _))).
test(number_string, (number_string(N, " 42"), number_string(7, S), N-S == 42-"7")).
test(number_string_of_word, number_string(_, "a"), fails).
test(name, (name(N, `12`), name(A, `a1`), name(b, Cs), N-A-Cs == 12-a1-[98])).

test(atom_string, (atom_string(A, "1"), atom_string(1, S), A-S == '1'-"1")).
test(string_to_atom, (string_to_atom("a", A), string_to_atom(S, b), A-S == a-"b")).
test(string_lists, (string_chars(S, [a]), string_codes(S, Cs), string_to_list(T, Cs), T == "a")).
test(text_to_string, (text_to_string([a], A), text_to_string([], B), A-B == "a"-"")).
test(string_code, (string_code(2, "\U0001F600b", 98), \+ string_code(0, "a", _),
                   \+ string_code(2, "a", _))).
test(cases, (upcase_atom('aé1', 'AÉ1'), downcase_atom('I', i), string_upper(a, U),
             string_lower("B", L), U-L == "A"-"b")).

test(concat, (atom_concat(a, 1, A), string_concat(a, 1, S), A-S == a1-"a1")).
test(concat_ends, (atom_concat(a, S, abc), atom_concat(P, c, abc), S-P == bc-ab)).
test(concat_mismatch, atom_concat(x, _, abc), fails).
test(concat_splits, findall(A-B, atom_concat(A, B, ab), [''-ab, a-b, ab-''])).
test(concat_same_halves, findall(A, atom_concat(A, A, abab), [ab])).
test(concat_unbound, atom_concat(_, a, _), throws(error(instantiation_error, _))).
test(text_concat, (text_concat(a, b, A), text_concat(a, "b", S), text_concat([a], [b], L),
                   A-S-L == ab-"ab"-[a, b])).
test(atomic_concat, (atomic_concat(a, 1, a1), atomics_to_string([a, 1], "a1"))).

test(sub_atom_all, findall(S, sub_atom(ab, _, _, _, S), ['', a, ab, '', b, ''])).
test(sub_atom_search, findall(B-A, sub_atom(aaab, B, _, A, aa), [0-2, 1-1])).
test(sub_atom_suffixes, findall(S, sub_atom(abc, _, _, 1, S), [ab, b, ''])).
test(sub_atom_prefixes, findall(S, sub_atom(abc, 1, _, _, S), ['', b, bc])).
test(sub_atom_windows, findall(S, sub_atom(abc, _, 2, _, S), [ab, bc])).
test(sub_atom_last, sub_atom('a\U0001F600', 1, 1, 0, '\U0001F600')).
test(sub_atom_too_long, sub_atom(ab, _, 3, 0, _), fails).
test(sub_atom_negative, sub_atom(ab, -1, _, _, _), throws(error(domain_error(_, -1), _))).
test(sub_atom_unbound, sub_atom(_, _, _, _, _), throws(error(instantiation_error, _))).
test(sub_string, (sub_string("hello", 1, 3, A, S), A-S == 1-"ell")).

test(join, (atomic_list_concat([a, 1, "s"], a1s), atomic_list_concat([a, b], ', ', 'a, b'))).
test(concat_atom, (concat_atom([a, b], ab), concat_atom([a, b], -, 'a-b'))).
test(split, (atomic_list_concat(L, '--', 'a----1'), L == [a, '', '1'])).
test(split_on_nothing, atomic_list_concat(_, '', a), throws(error(domain_error(_, ''), _))).
test(join_unbound, atomic_list_concat([a, _], _), throws(error(instantiation_error, _))).
test(join_compound, atomic_list_concat([f(x)], _), throws(error(type_error(_, f(x)), _))).
test(fields, split_string("/a//b", "/", "", ["", "a", "", "b"])).
test(padded_fields, split_string("a, b ,, c", ",", " ", ["a", "b", "", "c"])).
test(words, split_string(" a  b ", " ", " ", ["a", "b"])).
test(strip, (split_string(" a b ", "", " ", ["a b"]), split_string("", ",", "", [""]))).
test(normalize_space, (normalize_space(atom(A), "  a \n b "), A == 'a b')).

has_types(Char, Types) :- forall(member(Type, Types), char_type(Char, Type)).
lacks_types(Char, Types) :- forall(member(Type, Types), \+ char_type(Char, Type)).

test(letter, (has_types(é, [alpha, alnum, csym, csymf, lower, graph, print, prolog_atom_start]),
              lacks_types(é, [upper, ascii, digit, punct, space, cntrl, prolog_var_start]))).
test(underscore, (has_types('_', [csymf, punct, prolog_var_start, prolog_identifier_continue]),
                  lacks_types('_', [alnum, prolog_symbol]))).
test(layout, (has_types('\n', [space, end_of_line, newline, cntrl]), lacks_types('\n', [white]))).
test(marks, (char_type(!, period), char_type('"', quote), char_type(+, prolog_symbol))).
test(weights, (char_type('7', digit(7)), code_type(0'f, xdigit(15)), char_type(C, digit(5)), C == '5')).
test(digits, findall(W, code_type(_, digit(W)), [0, 1, 2, 3, 4, 5, 6, 7, 8, 9])).
test(case_pairs, (char_type('A', upper(L)), char_type(U, upper(b)), code_type(0'a, lower(C)),
                  L-U-C == a-'B'-65)).
test(case_conversion, (char_type(L, to_lower('A')), char_type(U, to_upper(a)), L-U == a-'A')).
test(types_of, (findall(T, char_type('1', T), Ts), memberchk(digit(1), Ts))).
test(end_of_file, (code_type(-1, end_of_file), \+ code_type(-1, alpha))).
test(unknown_type, char_type(a, foo), throws(error(type_error(char_type, foo), _))).
test(type_unbound, char_type(_, _), throws(error(instantiation_error, _))).
