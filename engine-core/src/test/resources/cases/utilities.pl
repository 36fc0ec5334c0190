% The smaller libraries: error, yall, random, between, gensym, option, debug and records.

test(must_be_accepts, forall(example(Type, Good, _), must_be(Type, Good))).
test(is_of_type_rejects, (example(Type, _, Bad), is_of_type(Type, Bad)), fails).
test(must_be_type, must_be(positive_integer, 0), throws(error(type_error(positive_integer, 0), _))).
test(must_be_unbound, must_be(integer, _), throws(error(instantiation_error, _))).
test(must_be_element, must_be(list(integer), [1,a]), throws(error(type_error(integer, a), _))).
test(must_be_partial, must_be(list, [a|_]), throws(error(instantiation_error, _))).
test(must_be_ground, must_be(ground, f(_)), throws(error(instantiation_error, _))).
test(must_be_var, must_be(var, a), throws(error(uninstantiation_error(a), _))).
test(must_be_unknown, must_be(colour, a), throws(error(existence_error(type, colour), _))).
test(type_error, type_error(a, b), throws(error(type_error(a, b), _))).
test(domain_error, domain_error(a, b), throws(error(domain_error(a, b), _))).
test(existence_error, existence_error(a, b), throws(error(existence_error(a, b), _))).
test(existence_error_in, existence_error(a, b, c), throws(error(existence_error(a, b, c), _))).
test(permission_error, permission_error(a, b, c), throws(error(permission_error(a, b, c), _))).
test(instantiation_error, instantiation_error(_), throws(error(instantiation_error, _))).
test(uninstantiation_error, uninstantiation_error(a), throws(error(uninstantiation_error(a), _))).
test(resource_error, resource_error(a), throws(error(resource_error(a), _))).
test(representation_error, representation_error(a), throws(error(representation_error(a), _))).
test(syntax_error, syntax_error(a), throws(error(syntax_error(a), _))).

test(lambda, (maplist([X,Y]>>(Y is X * 2), [1,2], L), L == [2,4])).
test(lambda_fold, foldl([X,S0,S]>>(S is S0 + X), [1,2,3], 0, 6)).
test(lambda_copies, (call([X]>>(Y = X), 1), var(Y))).
test(lambda_free, (call({Y}/[X]>>(Y = X), 1), Y == 1)).
test(lambda_without_parameters, (call({Y}/plus(Y, 1), 3), Y == 2)).
test(lambda_extra_arguments, (call([X]>>plus(X), 1, 2, Z), Z == 3)).
test(lambda_too_few_arguments,
     call([_,_]>>true, 1),
     throws(error(domain_error(lambda_parameters, _), _))).
test(lambda_no_list, call(a>>true, 1), throws(error(type_error(list, a), _))).

test(random_float, (random(X), X > 0, X < 1, random(1.0, 2.0, Y), Y >= 1, Y < 2)).
test(random_range, outcomes(X, random(1, 4, X), [1,2,3])).
test(random_between, (outcomes(X, random_between(1, 3, X), [1,2,3]), \+ random_between(3, 1, _))).
test(random_between_type, random_between(1, a, _), throws(error(type_error(integer, a), _))).
test(random_member, (outcomes(X, random_member(X, [a,b]), [a,b]), \+ random_member(_, []))).
test(random_select, outcomes(X-R, random_select(X, [a,b], R), [a-[b], b-[a]])).
test(random_insert, outcomes(L, random_select(x, L, [a]), [[a,x], [x,a]])).
test(random_permutation, outcomes(P, random_permutation([1,2], P), [[1,2], [2,1]])).
test(randset, (outcomes(S, randset(2, 3, S), [[1,2], [1,3], [2,3]]), \+ randset(3, 2, _))).
test(randseq, outcomes(S, randseq(2, 2, S), [[1,2], [2,1]])).
test(maybe, (outcomes(B, (maybe -> B = yes ; B = no), [no, yes]), maybe(1.0), \+ maybe(0, 5))).

test(gen_nat, findall(N, limit(3, gen_nat(N)), [0,1,2])).
test(gen_int, (findall(N, limit(5, gen_int(N)), [0,1,-1,2,-2]), gen_int(-7))).
test(numlist_from_one, (numlist(3, L), L == [1,2,3])).
test(repeat_times, findall(x, repeat(2), [x,x])).
test(gensym, (gensym(g, A), gensym(g, B), reset_gensym(g), gensym(g, C), [A,B,C] == [g1,g2,g1])).

test(option, (option(a(X), [b(0), a(1), a(2)]), X == 1, \+ option(a(2), [a(1), a(2)]))).
test(option_default, (option(a(X), [], 3), option(a(Y), [a = 1], 3), X-Y == 3-1)).
test(select_option, (select_option(a(1), [b(0), a(1)], R), select_option(c(4), R, R, 4))).
test(debug_topics, (debug(t(1)), debugging(t(_)), nodebug(t(_)), \+ debugging(t(1)))).
test(debug_is_silent_when_off, debug(off, '~w~w', [too_few])).
test(debug_formats_when_on, (debug(on), debug(on, '~w~w', [too_few])), throws(error(_, _))).
test(records_in_order, (recordz(k(a), 1), recorda(k(b), 0), findall(V, recorded(k(_), V), [0,1]))).
test(record_by_reference, (recordz(7, x, R), recorded(K, V, R), K-V == 7-x)).
test(erase, (recorda(gone, x, R), erase(R), recorded(gone, _)), fails).
test(record_key, recorda(1.5, x), throws(error(type_error(key, 1.5), _))).
test(erase_no_reference, erase(foo), throws(error(type_error(db_reference, foo), _))).

% The distinct results of a hundred seeded runs of a goal.
outcomes(Template, Goal, Expected) :-
    set_random(seed(1)),
    findall(Template, (between(1, 100, _), Goal), All),
    sort(All, Expected).

example(atom, a, 1).
example(atomic, 1, f(x)).
example(between(1, 3), 3, 2.0).
example(between(0.0, 1.0), 1, 1.5).
example(boolean, false, no).
example(callable, f(x), 1).
example(chars, [a], [ab]).
example(codes, [97], [-1]).
example(compound, f(x), a).
example(float, 1.0, 1).
example(list_or_partial_list, [a|_], [a|b]).
example(negative_integer, -1, 0).
example(nonneg, 0, -1).
example(nonvar, a, _).
example(number, 1.0, a).
example(oneof([a,b]), b, c).
example(pair, a-1, a).
example(string, "a", a).
example(text, [a], 1).
