% bagof/3, setof/3, library(aggregate) and library(solution_sequences).

test(bagof, (bagof(X, member(X, [b,a,b]), L), L == [b,a,b])).
test(bagof_fails, bagof(_, fail, _), fails).
test(bagof_groups, all(Age-L, bagof(N, age(N, Age), L), [5-[tom], 7-[pat,ann], 11-[bob]])).
test(bagof_quantified, all(L, bagof(N, Age^age(N, Age), L), [[pat,tom,bob,ann]])).
test(bagof_keeps_free_variables, (bagof(X, (X = Y ; X = Z), L), L == [Y,Z])).
test(bagof_groups_variants, all(L, bagof(N, shape(N, _), L), [[2], [1,3]])).
test(bagof_unbound, bagof(_, _^_, _), throws(error(instantiation_error, _))).
test(bagof_no_goal, bagof(_, 1, _), throws(error(type_error(callable, 1), _))).
test(setof, (setof(Age, N^age(N, Age), L), L == [5,7,11])).
test(setof_nested,
     (setof(A-Ns, setof(N, age(N, A), Ns), L), L == [5-[tom], 7-[ann,pat], 11-[bob]])).
test(caret_is_no_goal, call(_^true), throws(error(existence_error(procedure, (^)/2), _))).

test(sum, (aggregate_all(sum(A), age(_, A), 30), aggregate_all(sum(_), fail, 0))).
test(extremes, (aggregate_all(max(A * 2), age(_, A), 22), aggregate_all(min(A), age(_, A), 5))).
test(no_maximum, aggregate_all(max(_), fail, _), fails).
test(witnesses,
     (aggregate_all(max(A, N), age(N, A), max(11, bob)), aggregate_all(min(A, N), age(N, A), min(5, tom)))).
test(first_witness_wins, (aggregate_all(max(1, X), member(X, [a,b]), Best), Best == max(1, a))).
test(bag_and_set,
     (aggregate_all(bag(A), age(_, A), [7,5,11,7]), aggregate_all(set(A), age(_, A), [5,7,11]))).
test(compound_spec, (aggregate_all(r(count, sum(A), max(A)), age(_, A), R), R == r(4, 30, 11))).
test(discriminator, (aggregate_all(count, A, age(_, A), 3), aggregate(sum(A), A, N^age(N, A), 23))).
test(aggregate_groups, all(A-C, aggregate(count, N^age(N, A), C), [5-1, 7-2, 11-1])).
test(aggregate_fails, aggregate(count, fail, _), fails).
test(spec_unbound, aggregate_all(_, true, _), throws(error(instantiation_error, _))).
test(spec_unknown,
     aggregate_all(mean, true, _),
     throws(error(domain_error(aggregate_template, mean), _))).
test(sum_type,
     aggregate_all(sum(X), member(X, [a]), _),
     throws(error(type_error(evaluable, a/0), _))).
test(foreach_shares, (foreach(member(X, [1,2]), member(X-Y, [1-a, 1-b, 2-b])), Y == b, var(X))).

test(limit, (all(X, limit(2, between(1, inf, X)), [1,2]), \+ limit(0, true))).
test(offset, all(X, offset(2, member(X, [a,b,c])), [c])).
test(offset_negative, offset(-1, true), throws(error(domain_error(not_less_than_zero, -1), _))).
test(call_nth,
     (all(X-N, call_nth(member(X, [a,b]), N), [a-1, b-2]), call_nth(between(5, inf, 6), 1))).
test(call_nth_zero, call_nth(true, 0), throws(error(domain_error(not_less_than_one, 0), _))).
test(distinct,
     (all(X, distinct(member(X, [a,b,a])), [a,b]), all(N, distinct(A, age(N, A)), [pat,tom,bob]))).
test(distinct_variants, all(S, distinct(S, shape(_, S)), [f(_), g])).
test(order_by, all(N, order_by([desc(A), asc(N)], age(N, A)), [bob,ann,pat,tom])).
test(order_by_bad_spec, order_by([up], true), throws(error(domain_error(order_specifier, up), _))).
test(group_by, all(A-L, group_by(A, N, age(N, A), L), [5-[tom], 7-[pat,ann], 11-[bob]])).
test(chunks, all(L, findnsols(3, X, between(1, 7, X), L), [[1,2,3], [4,5,6], [7]])).
test(chunks_end_exactly, all(L, findnsols(2, X, member(X, [a,b]), L), [[a,b]])).
test(chunks_of_nothing, (findnsols(2, _, fail, L, tail), L == tail, findnsols(0, a, true, []))).
test(chunks_of_endless, (findnsols(9, X, between(1, inf, X), L), numlist(1, 9, L))).
test(chunks_negative, findnsols(-1, _, true, _), throws(error(domain_error(_, -1), _))).

all(Template, Goal, Expected) :- findall(Template, Goal, Found), Found =@= Expected.

age(pat, 7).
age(tom, 5).
age(bob, 11).
age(ann, 7).

shape(1, f(_)).
shape(2, g).
shape(3, f(_)).
