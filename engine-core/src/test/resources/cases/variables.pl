% Questions about the variables and the shared parts of terms, and where a term stands in its text.

test(singletons, (term_singletons(f(X, Y, X, Z), S), S == [Y, Z])).
test(shared_structure_counts_twice, (S = g(_), term_singletons(f(S, S), []))).
test(numbering, (T = f(X, _, X), numbervars(T, 0, 1, [singletons(true)]), T == f('$VAR'(0), '$VAR'('_'), '$VAR'(0)))).
test(numbering_refuses_attributes, (freeze(X, true), numbervars(X, 0, _, [])), throws(error(type_error(free_of_attvar, _), _))).
test(partial_copy, (copy_term([X], f(X, Y), [A], C), C == f(A, Y), A \== X)).
test(most_general, (is_most_general_term(f(_, _)), \+ is_most_general_term(f(X, X)), \+ is_most_general_term([_|_]))).
test(factorized, (term_factorized(f(g(a), g(a), h), S, [V = g(a)]), S == f(V, V, h))).
test(factorized_cycle, (X = f(X), term_factorized(X, S, [V = Value]), S == V, Value == f(V))).
test(variants_hash_alike, (variant_sha1(f(A, A, _), H), variant_sha1(f(B, B, _), H), \+ variant_sha1(f(_, _, _), H))).
test(bytes, (string_bytes("é", [195, 169], utf8), string_bytes(S, [0, 233], utf16be), S == "é")).
test(other_digits, atom_number('١٢.٥', 12.5)).
test(positions, (term_string(T, "f(X, [1|Y]) + {\"s\"}", [subterm_positions(P)]),
    P == term_position(0, 19, 12, 13, [term_position(0, 11, 0, 1, [2-3, list_position(5, 10, [6-7], 8-9)]), brace_term_position(14, 19, string_position(15, 18))]),
    valid_term_position(T, P))).
test(dict, term_string(_, "point{x: 1}"), throws(error(syntax_error(dicts_not_supported), _))).
test(locale, (locale_create(L, "de_DE", []), setup_call_cleanup(set_locale(L), format(atom(A), '~2:f ~:d ~D', [1234.5, -1000000, 1000]), set_locale(default)), A == '1.234,50 -1.000.000 1,000')).
test(uneven_groups, (locale_create(L, default, [thousands_sep(' '), grouping([3, repeat(2)])]), setup_call_cleanup(set_locale(L), format(atom(A), '~:d', [123456789]), set_locale(default)), A == '12 34 56 789')).
test(catcher, (findall(E, (member(G, [true, fail, throw(x), member(_, [1, 2])]), ignore(catch(call_cleanup(G, C, nb_setval(end, C)), _, true)), nb_getval(end, E)), Es), Es == [exit, fail, exception(x), !])).
test(random_state, (random_property(state(S)), A is random_float, set_random(state(S)), A is random_float)).
