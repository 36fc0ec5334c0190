% Testing, comparing, building and sorting terms.

test(var, (var(_), \+ var(a), nonvar(f(_)), \+ nonvar(_))).
test(atom, (atom(a), \+ atom([]), \+ atom("a"), \+ atom(1), \+ atom(f(x)))).
test(numbers,
     (number(1), number(1.0), integer(100000000000000000000), \+ integer(1.0), \+ float(1))).
test(rational, (rational(1), \+ rational(1.0))).
test(string, (string("a"), \+ string(a))).
test(atomic, (atomic([]), atomic("a"), atomic(1), \+ atomic(f(x)), \+ atomic(_))).
test(compound, (compound([a]), \+ compound(a), \+ compound([]))).
test(callable, (callable(a), callable(f(x)), \+ callable(3), \+ callable(_))).
test(is_list, (is_list([]), is_list([a,_]), \+ is_list([a|_]), \+ is_list([a|b]))).
test(ground, (ground(f(a, [b])), \+ ground(f(a, [_])))).
test(cyclic, (X = f(X, a), cyclic_term(X), \+ acyclic_term(X), ground(X), acyclic_term(f(_)))).
test(cyclic_list, (L = [a,b,c|L], \+ is_list(L))).
test(sharing_is_no_cycle, (doubled(200, V, T), acyclic_term(T), term_variables(T, [W]), W == V)).

test(unify, (f(X, b) = f(a, Y), X-Y == a-b)).
test(not_unifiable, (a \= b, 1 \= 1.0, \+ f(X) \= f(a), var(X))).
test(occurs_check, unify_with_occurs_check(f(X, Y), f(Y, g(X))), fails).
test(occurs_check_binds, (unify_with_occurs_check(f(X, Y), f(Y, g(a))), X == g(a))).
test(occurs_check_on_cycles, (X = f(X), Y = f(f(Y)), unify_with_occurs_check(X, Y))).
test(unifiable, (unifiable(f(X, Y), f(1, g(X)), Unifier), Unifier == [Y = g(X), X = 1])).
test(no_unifier, unifiable(f(X, X), f(1, 2), _), fails).
test(decided, (?=(a, b), ?=(X, X), \+ ?=(X, a))).
test(subsumes, (subsumes_term(f(X, Y), f(Z, Z)), \+ subsumes_term(f(Z, Z), f(X, Y)), X \== Y)).
test(subsumes_shared,
     (\+ subsumes_term(X, f(X)), \+ subsumes_term(f(X, Y), f(Y, X)), subsumes_chk(X, X))).
test(identical, (f(X) == f(X), f(X) \== f(_), 1 \== 1.0, "a" == "a", [] \== '[]')).
test(identical_cycles, (X = f(X), Y = f(f(Y)), X == Y, Z = f(g(Z)), X \== Z)).
test(same_term, (T = f(a), same_term(T, T), duplicate_term(T, U), \+ same_term(T, U))).
test(variant, (f(A, B) =@= f(B, A), f(A, A) \=@= f(A, B), f(A, B) \=@= f(A, A), variant(A, B))).
test(order_tests, (a @< b, a @=< a, f(x) @> z, 2 @>= 1.0, \+ a @< a)).
test(compare,
     (compare(A, 1, 2), compare(B, f(x), f(x)), compare(C, g(a), f(b)), [A,B,C] == [<,=,>])).
test(compare_bad_order, compare(less, 1, 2), throws(error(domain_error(order, less), _))).
test(compare_bad_type, compare(1, 1, 2), throws(error(type_error(atom, 1), _))).
test(standard_order,
     (msort([f(a,a), z(b), a, [], "s", 1, 1.0, 0.5, V], L), L == [V, 0.5, 1.0, 1, "s", [], a, z(b), f(a,a)])).
test(order_by_code_point, '\xFFFD\' @< '\x1F600\').
test(fresh_variables_keep_their_order, (length(L, 5), msort(L, Sorted), Sorted == L)).

test(functor_of, (functor(f(a, b), N, A), functor(1.5, M, B), [N/A, M/B] == [f/2, 1.5/0])).
test(functor_builds, (functor(T, f, 2), T =@= f(_, _), functor(U, 1, 0), U == 1)).
test(functor_unbound, functor(_, _, 1), throws(error(instantiation_error, _))).
test(functor_compound_name, functor(_, f(a), 1), throws(error(type_error(atomic, f(a)), _))).
test(functor_number_name, functor(_, 1.5, 1), throws(error(type_error(atom, 1.5), _))).
test(functor_negative, functor(_, f, -1), throws(error(domain_error(not_less_than_zero, -1), _))).
test(functor_huge, functor(_, f, 100000000000), throws(error(resource_error(_), _))).
test(functor_no_arguments,
     (compound_name_arity(T, f, 0), functor(T, _, _)),
     throws(error(domain_error(compound_non_zero_arity, _), _))).
test(arg, (arg(2, f(a, b), X), X == b, \+ arg(0, f(a), _), \+ arg(2, f(a), _))).
test(arg_enumerates, (findall(I, arg(I, f(a, b, a), a), Is), Is == [1,3])).
test(arg_type, arg(a, f(a), _), throws(error(type_error(integer, a), _))).
test(arg_of_atom, arg(1, a, _), throws(error(type_error(compound, a), _))).
test(univ, (f(a, X) =.. L, L == [f,a,X], T =.. [g,1], T == g(1), N =.. [1], N == 1, a =.. [a])).
test(univ_partial, _ =.. [f|_], throws(error(instantiation_error, _))).
test(univ_empty, _ =.. [], throws(error(domain_error(non_empty_list, []), _))).
test(univ_name, _ =.. [1,b], throws(error(type_error(atom, 1), _))).
test(univ_no_list, f(a) =.. 4, throws(error(type_error(list, 4), _))).
test(name_arity, (compound_name_arity(T, f, 2), compound_name_arity(T, N, A), N/A == f/2)).
test(name_arity_of_atom, compound_name_arity(a, _, _), throws(error(type_error(compound, a), _))).
test(name_arguments,
     (compound_name_arguments(T, f, []), compound_name_arguments(T, f, L), L == [])).
test(name_arguments_no_list,
     compound_name_arguments(f(a), _, a),
     throws(error(type_error(list, a), _))).
test(copy, (copy_term(f(X, Y, X), C), C = f(A, B, D), A == D, A \== X, B \== Y, A \== B)).
test(copy_nat, (copy_term_nat(f(X, X), C), C =@= f(X, X))).
test(copy_cycle, (X = f(X, V), copy_term(X, C), C = f(C1, W), C1 == C, W \== V)).
test(copy_shared, (doubled(200, _, T), copy_term(T, C), C =@= T)).
test(term_variables, (term_variables(f(X, g(Y, X), Z), L), L == [X,Y,Z])).
test(term_variables_onto, (term_variables(f(X), L, tail), L == [X|tail])).
test(nonground, (nonground(f(a, X, _), V), V == X, \+ nonground(a, _))).
test(numbervars,
     (T = f(X, _, X), numbervars(T, 3, End), T-End == f('$VAR'(3), '$VAR'(4), '$VAR'(3))-5)).
test(numbervars_from_zero, (numbervars(f(X)), X == '$VAR'(0))).
test(numbervars_start, numbervars(f(_), a, _), throws(error(type_error(integer, a), _))).
test(term_hash, (term_hash(f(a, 1), H), term_hash(f(a, 1), H), term_hash(f(1, a), G), G =\= H)).
test(term_hash_of_open_term, (term_hash(f(_), H), var(H))).
test(mapargs, (mapargs(succ, f(1, 2), T), T == f(2, 3))).
test(sub_term, (findall(S, sub_term(S, f(a, g(b))), L), L == [f(a, g(b)), a, g(b), b])).
test(contains, (contains_term(g(_), f(g(a))), contains_var(X, f(X)), sub_var(X, f(X)))).
test(free_of, (free_of_term(b, f(a)), free_of_var(_, f(_)))).
test(occurrences, (occurrences_of_term(a, f(a, _), 2), occurrences_of_var(a, f(a, _), 1))).

test(length_of, (length([a,b], N), N == 2)).
test(length_builds, (length([a|T], 3), T =@= [_,_])).
test(length_enumerates, (findall(N, (length([a|_], N), (N >= 3 -> ! ; true)), Ns), Ns == [1,2,3])).
test(length_too_short, length([a,b|_], 1), fails).
test(length_of_itself, length(L, L), fails).
test(length_negative, length(_, -1), throws(error(domain_error(not_less_than_zero, -1), _))).
test(length_type, length(_, a), throws(error(type_error(integer, a), _))).
test(length_no_list, length([a|b], _), throws(error(type_error(list, [a|b]), _))).
test(length_cyclic, (L = [a|L], length(L, _)), throws(error(type_error(list, _), _))).
test(length_huge, length(_, 100000000000000000000000), throws(error(resource_error(_), _))).

test(sort, (sort([c,a,b,a], L), L == [a,b,c])).
test(msort, (msort([c,a,b,a], L), L == [a,a,b,c])).
test(sort_partial, sort([a|_], _), throws(error(instantiation_error, _))).
test(sort_no_list, msort(a, _), throws(error(type_error(list, a), _))).
test(keysort_is_stable, (keysort([b-2, a-9, b-1], L), L == [a-9, b-2, b-1])).
test(keysort_no_pair, keysort([a], _), throws(error(type_error(pair, a), _))).
test(sort_descending,
     (sort(0, @>=, [1,3,1], L), L == [3,1,1], sort(0, @>, [1,3,1], M), M == [3,1])).
test(sort_keeps_first_of_key, (sort(1, @<, [b-2, a-9, b-1], L), L == [a-9, b-2])).
test(sort_descending_is_stable, (sort(1, @>=, [a-1, b-2, b-1], L), L == [b-2, b-1, a-1])).
test(sort_on_path, (sort([1,1], @=<, [f(g(2)), f(g(1))], L), L == [f(g(1)), f(g(2))])).
test(sort_bad_order, sort(0, up, [], _), throws(error(domain_error(order, up), _))).
test(sort_bad_key, sort(-1, @<, [a], _), throws(error(domain_error(not_less_than_one, -1), _))).
test(sort_missing_key,
     sort(2, @<, [f(a), f(b)], _),
     throws(error(existence_error(argument, 2, f(a)), _))).
test(predsort, (predsort(by_length, [[a,b], [c], [d,e], []], L), L == [[], [c], [a,b]])).
test(predsort_fails, predsort(by_nothing, [a,b], _), fails).

by_length(Order, Xs, Ys) :- length(Xs, M), length(Ys, N), compare(Order, M, N).

by_nothing(_, _, _) :- fail.

% A term of N structures that would unfold to 2^N leaves.
doubled(0, Leaf, Leaf) :- !.
doubled(N, Leaf, f(T, T)) :- M is N - 1, doubled(M, Leaf, T).
