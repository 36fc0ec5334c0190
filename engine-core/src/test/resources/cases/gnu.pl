% The predicates that programs written for GNU Prolog call.

test(for, findall(I, for(I, 1, 3), [1,2,3])).
test(nth, (nth(2, [a,b], X), X == b)).
test(suffix, findall(S, suffix(S, [1,2]), [[1,2], [2], []])).
test(sublist, (findall(S, sublist(S, [1,2]), L), L == [[1,2], [2], [], [1]])).
test(list_tests, (list([a]), partial_list([a|_]), \+ partial_list([]), list_or_partial_list([]))).
test(number_atom, (number_atom(N, '12'), N == 12, number_atom(1.5, A), A == '1.5')).
test(to_atom, (write_to_atom(A, 'A'), A == 'A', writeq_to_atom(B, 'A'), B == '\'A\'')).
test(format_to_atom, (format_to_atom(A, '~w+~w', [1,2]), A == '1+2')).
test(read_from_atom, (read_from_atom('f(X, X).', T), T =@= f(V, V))).
test(seeds,
     (set_seed(3), random(X), set_seed(3), random(Y), X == Y, randomize, random(Z), Z \== X)).
test(clocks, (cpu_time(C), integer(C), user_time(U), integer(U), real_time(R), integer(R))).
test(unset_is_zero, (g_read(unset, X), X == 0)).
test(assign_survives, ((g_assign(kept, f(1)), fail ; g_read(kept, X)), X == f(1))).
test(assignb_is_undone, (g_assign(undone, 1), (g_assignb(undone, 2), fail ; g_read(undone, 1)))).
test(link_shares, (g_link(linked, f(X)), X = 1, g_read(linked, Y), Y == f(1))).
test(counters, (g_inc(n), g_inc(n, 2), g_dec(n), g_dec(n, X), X == 0)).
test(array, (g_assign(a, g_array(3)), g_assign(a(1), x), g_read(a, A), A == g_array([0,x,0]))).
test(matrix,
     (g_assign(m, g_array(2, g_array(2, 7))), g_inc(m(1, 0)), g_read(m(1, 0), 8), g_read(m(0, 0), 7))).
test(array_grows,
     (g_assign(g, g_array_auto(1, g_array_auto(1, x))), g_assign(g(0, 0), y), g_assign(g(5, 3), z),
      g_read(g(0, 0), y), g_read(g(5, 3), z), g_read(g(4, 9), x), g_array_size(g, 8))).
test(array_size, (g_assign(s, g_array([a,b])), g_array_size(s, N), N == 2)).
test(array_index,
     (g_assign(b, g_array(1)), g_read(b(1), _)),
     throws(error(domain_error(g_array_index, b(1)), _))).
test(unbound_place, g_read(_, _), throws(error(instantiation_error, _))).
