% Hash tables, records, lazy lists, signals and the other small libraries.

:- use_module(library(record)).
:- use_module(library(arithmetic)).

:- record point(x:integer=0, y), segment(from:point).

test(record_access, (make_point([y(a)], P), P == point(0, a), set_x_of_point(2, P, Q),
                     point_x(Q, 2), point_data(y, Q, a))).
test(record_leftovers, (make_point([z(1),x(1)], P, Rest), P = point(1, _), Rest == [z(1)])).
test(record_types, make_segment([from(point(a, b))], _), throws(error(type_error(point, _), _))).

:- arithmetic_function(twice/1).
twice(X, Y) :- Y is 2 * X.
quadruple(X, Y) :- Y is twice(twice(X + 0)), twice(X) < Y.

test(own_function, quadruple(3, 12)).

error:has_type(even, X) :- integer(X), X mod 2 =:= 0.

test(own_type, (must_be(even, 2), must_be(even, 3)), throws(error(type_error(even, 3), _))).

test(hashtable_grows, (ht_new(T), numlist(1, 100, Ks), maplist(ht_put(T), Ks, Ks),
                       ht_del(T, 7, 7), ht_size(T, 99), ht_get(T, 64, 64), \+ ht_get(T, 7, _))).
test(hashtable_backtracks, (ht_pairs(T, [b-2,a-1]), \+ \+ ht_put(T, c, 3), ht_pairs(T, [a-1,b-2]))).

test(rbtree_neighbours, (numlist(1, 9, Ks), pairs_keys_values(Ps, Ks, Ks), list_to_rbtree(Ps, T),
                         findall(A-B, (member(A, Ks), rb_next(T, A, B, _)), Up),
                         findall(A-B, (member(B, Ks), rb_previous(T, B, A, _)), Up),
                         Up == [1-2,2-3,3-4,4-5,5-6,6-7,7-8,8-9])).
test(rbtree_unbound, rb_min(_, _, _), throws(error(existence_error(matching_rule, _), _))).
test(assoc_unbound, max_assoc(_, _, _), throws(error(instantiation_error, _))).

test(stream_is_read_once, (open_string("ab\ncd", In),
                           phrase_from_stream(("ab\nx" | "ab\ncd"), In))).
test(stream_is_read_on_demand, (open_string("a\nb\n", In), stream_to_lazy_list(In, [0'a|_]),
                                get_char(In, b))).
test(lazy_list_with_state, (lazy_list([N,M,N]>>succ(N, M), 0, L), L = [A,B|_], A-B == 0-1)).

test(grammar_brackets, (phrase(sequence(`[`, integer, `,`, `]`, L), `[1,2]`), L == [1,2])).
test(grammar_foreach, (phrase(foreach(between(1, 3, X), integer(X), `-`), Cs), Cs == `1-2-3`)).

test(signals, (intercept_all(X, (send_signal(s(1)), send_signal(s(2))), s(X), L), L == [1,2])).
test(signal_unhandled, send_signal(s), throws(error(unintercepted_signal(s), _))).

test(concurrent_maplist, (concurrent_maplist(succ, [1,2,3], L), L == [2,3,4])).
test(concurrent_failure_stops, \+ concurrent(2, [fail, (repeat, fail)], [])).
test(concurrent_forall, (concurrent_forall(between(1, 9, X), X > 0),
                         \+ concurrent_forall(between(1, 9, X), X < 9))).
test(first_solution_is_fair, (first_solution(X, [(repeat, fail), X = 1], []), X == 1)).
test(first_solution_continues, (\+ first_solution(X, [fail, X = 1], []),
                                first_solution(X, [fail, X = 1], [on_fail(continue)]))).

test(varnumbers, (varnumbers(f('$VAR'(0), '$VAR'(3), '$VAR'(0)), T), T =@= f(A, _, A))).
test(codesio, (format_to_codes("~w", [f(x)], Cs, `.`), read_from_codes(Cs, T), T == f(x))).
test(ctypes, (is_digit(0'B, 16, 11), to_upper(0'a, 0'A), upper_lower(U, 0'q), U == 0'Q)).
test(utf8, (phrase(utf8_codes([0x20AC,0x1F600]), Bs), string_bytes("\u20AC\U0001F600", Bs, utf8),
            phrase(utf8_codes(Cs), Bs), Cs == [0x20AC,0x1F600])).
test(margins, (dedent_lines("  a\n\n   b\n", D, []), indent_lines("> ", D, I), I == "> a\n\n>  b\n")).
test(merge_options, (merge_options([a=1], [b(2),a(3)], L), L == [a(1),b(2)])).

test(goals_as_lists, (comma_list((a, b, c), L), L == [a,b,c], semicolon_list(G, L), G == (a;b;c),
                      pi_head(m:p//1, H), H =@= m:p(_, _, _))).
test(older_text, (atom_prefix(abc, ab), atomics_to_string([a,1], -, "a-1"),
                  sub_atom_icasechk('aBc', 1, bC), swritef("<1>", '<%w>', [1]))).
test(subterms, (mapsubterms([a,b]>>true, f(a, g(a, _)), T), T =@= f(b, g(b, _)),
                foldsubterms([N,S0,S]>>(integer(N), S is S0 + N), f(1, g(2)), 0, 3))).
