% Cyclic lists and terms, given to predicates that must walk them.

ring(L) :- L = [2,1|L].

% A cycle that begins only after the plain part of the walk of memberchk/2 has ended.
lasso(L) :- numlist(1, 66000, Stem), numlist(66001, 66100, Loop), append(Loop, R, R), append(Stem, R, L).

refuses(Goal) :- catch((Goal, fail), error(type_error(_, _), _), true).

test(memberchk_present, (ring(L), memberchk(1, L))).
test(memberchk_absent, (ring(L), memberchk(z, L)), throws(error(type_error(list, _), _))).
test(memberchk_sees_a_late_cycle_whole, (lasso(L), memberchk(66100, L), refuses(memberchk(z, L)))).
test(memberchk_long_ends, (numlist(1, 66000, L), \+ memberchk(z, L), append(L, T, P), memberchk(z, P), T = [Z|_], Z == z)).
test(sets, (ring(L), maplist(refuses, [subtract([z], L, _), intersection([z], L, _), union([z], L, _), subset([z], L), list_to_set(L, _)]))).
test(sort, (ring(L), sort(L, [1,2]), sort(0, @>, [3|L], [3,2,1]), list_to_ord_set(L, [1,2]))).
test(sort_with_duplicates, (ring(L), maplist(refuses, [msort(L, _), keysort(L, _), predsort(compare, L, _)]))).
test(whole_lists, (ring(L), maplist(refuses, [permutation(L, _), append(L, _), list_to_assoc(L, _), must_be(list, L), _ =.. L]))).
test(random, (ring(L), maplist(refuses, [random_member(_, L), random_select(_, L, _), random_permutation(L, _)]))).
test(text, (ring(L), maplist(refuses, [atom_codes(_, L), string_codes(_, L), atomic_list_concat(L, _)]))).
test(tests, (ring(L), \+ is_set(L), \+ is_ordset(L), \+ proper_length(L, _))).
test(when_condition, (C = (nonvar(_), C), refuses(when(C, true)))).
test(when_subject, (ring(L), when(ground(L), X = 1), X == 1)).
