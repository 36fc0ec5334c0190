% library(lists), library(apply) and library(pairs).

test(member, all(X, member(X, [a,b,a]), [a,b,a])).
test(member_extends, first(2, L, member(x, L), [[x|_], [_,x|_]])).
test(member_leaves_no_choice, deterministic(member(b, [a,b]))).
test(memberchk, (all(X, memberchk(f(X), [a, f(1), f(2)]), [1]), \+ memberchk(a, [b]))).
test(memberchk_extends, (memberchk(a, L), L =@= [a|_])).
test(memberchk_no_list, memberchk(a, [b|c]), throws(error(type_error(list, c), _))).
test(append, all(X+Y, append(X, Y, [1,2]), [[]+[1,2], [1]+[2], [1,2]+[]])).
test(append_lists, (append([[1], [], [2,3]], L), L == [1,2,3])).
test(append_unbound, append(_, [a]), throws(error(instantiation_error, _))).
test(prefix, all(P, prefix(P, [1,2]), [[], [1], [1,2]])).
test(select, all(X-R, select(X, [1,2,3], R), [1-[2,3], 2-[1,3], 3-[1,2]])).
test(select_inserts, all(L, select(a, L, [1,2]), [[a,1,2], [1,a,2], [1,2,a]])).
test(selectchk, (all(R, selectchk(a, [b,a,c,a], R), [[b,c,a]]), \+ selectchk(z, [a], _))).
test(selectchk_takes_the_first_match, selectchk(_, [a,b], [a]), fails).
test(select_replaces, all(L, select(a, [a,b,a], x, L), [[x,b,a], [a,b,x]])).
test(selectchk_replaces, all(L, selectchk(a, [a,b,a], x, L), [[x,b,a]])).
test(permutation,
     all(P, permutation([1,2,3], P), [[1,2,3], [1,3,2], [2,1,3], [2,3,1], [3,1,2], [3,2,1]])).
test(permutation_backward,
     all(P, permutation(P, [1,2,3]), [[1,2,3], [1,3,2], [2,1,3], [3,1,2], [2,3,1], [3,2,1]])).
test(permutation_of_open_lists, first(2, P, permutation([1|P], [2,3|_]), [[2,3], [3,2]])).
test(permutation_no_list, permutation(a, _), throws(error(type_error(list, a), _))).
test(nth,
     (nth0(1, [a,b], X), nth1(1, [a,b], Y), X-Y == b-a, \+ nth1(0, [a], _), \+ nth0(1, [a], _))).
test(nth_enumerates, (all(I, nth0(I, [a,b,a], a), [0,2]), all(I-X, nth1(I, [a,b], X), [1-a, 2-b]))).
test(nth_extends, (nth1(2, L, x), L =@= [_,x|_])).
test(nth_type, nth0(a, [a], _), throws(error(type_error(integer, a), _))).
test(nth_removes, (nth0(1, [a,b,c], X, R), X-R == b-[a,c])).
test(nth_inserts, (all(L, nth1(_, L, x, [a]), [[x,a], [a,x]]), nth1(2, M, x, [a,b]), M == [a,x,b])).
test(nth_removes_type, nth1(0, [a], _, _), throws(error(type_error(positive_integer, 0), _))).
test(numlist, (numlist(2, 4, L), L == [2,3,4], \+ numlist(3, 2, _))).
test(numlist_unbound, numlist(1, _, _), throws(error(instantiation_error, _))).
test(numlist_type, numlist(a, 1, _), throws(error(type_error(integer, a), _))).
test(reverse, (reverse([1,2,3], L), L == [3,2,1], all(X, reverse(X, [1,2]), [[2,1]]))).
test(same_length, (same_length([a,b], L), L =@= [_,_])).
test(proper_length, (proper_length([a], 1), \+ proper_length([a|_], _))).
test(last, (all(X, last([1,2,3], X), [3]), \+ last([], _))).
test(nextto, all(X-Y, nextto(X, Y, [1,2,3]), [1-2, 2-3])).
test(sums, (sum_list([], 0), sum_list([1,2.5], 3.5), sumlist([1,2], 3))).
test(sum_type, sum_list([a], _), throws(error(type_error(evaluable, a/0), _))).
test(extremes,
     (max_list([1,3,2], 3), min_list([2,1,3], 1), \+ max_list([], _), \+ min_list([], _))).
test(extreme_members,
     (max_member(f(x), [1, f(x), a]), min_member(1, [a, 1]), \+ max_member(_, []))).
test(extremes_by_order,
     (max_member(>=, Max, [2,1,3]), min_member(>=, Min, [2,3,1]), Max-Min == 1-3)).
test(flatten, (flatten([a, [X, []], [[b]]|c], L), L == [a,X,b,c], flatten(a, [a]))).
test(clumped, (clumped([a,a,b,a], L), L == [a-2, b-1, a-1])).
test(delete, (delete([a, X, b, a], a, L), L == [b], var(X))).
test(subtract, (subtract([a,b,c,b], [b], L), L == [a,c])).
test(intersection, (intersection([a,b,c], [c,a], L), L == [a,c])).
test(union, (union([a,b], [c,b], L), L == [a,c,b])).
test(subset, (subset([b,a], [a,b,c]), \+ subset([d], [a]))).
test(is_set, (is_set([a,_,_]), \+ is_set([a,a]), \+ is_set([a|_]))).
test(list_to_set, (list_to_set([b,X,1,b,X,1.0], L), L == [b,X,1,1.0])).
test(list_to_set_unbound, list_to_set(_, _), throws(error(instantiation_error, _))).

test(maplist_1, (maplist(atom, [a,b]), \+ maplist(atom, [a,1]))).
test(maplist_2, (maplist(succ, L, [2,3]), L == [1,2])).
test(maplist_3, (maplist(plus, [1,2], [10,20], L), L == [11,22])).
test(maplist_4, (maplist(row, [a], [b], [c], L), L == [[a,b,c]])).
test(maplist_5, (maplist(row, [a], [b], [c], [d], L), L == [[a,b,c,d]])).
test(maplist_6, (maplist(row, [a], [b], [c], [d], [e], L), L == [[a,b,c,d,e]])).
test(maplist_backtracks, all(L, maplist(between(0), [1,1], L), [[0,0], [0,1], [1,0], [1,1]])).
test(maplist_leaves_no_choice, deterministic(maplist(succ, [1,2], _))).
test(foldl_1, foldl(plus, [1,2,3], 0, 6)).
test(foldl_2, (foldl(row, [a,b], [1,2], start, End), End == [b,2,[a,1,start]])).
test(foldl_3, (foldl(row, [a], [b], [c], start, End), End == [a,b,c,start])).
test(scanl, (scanl(plus, [1,2,3], 0, L), L == [0,1,3,6])).
test(include, (include(integer, [1,a,2], L), L == [1,2])).
test(exclude, (exclude(integer, [1,a,2], L), L == [a])).
test(partition, (partition(integer, [1,a,2], In, Out), In-Out == [1,2]-[a])).
test(partition_by_order, (partition(against(2), [3,1,2], L, E, G), [L,E,G] == [[1],[2],[3]])).
test(convlist, (convlist(atom_length_of, [ab, 1, c], L), L == [2,1])).

test(pairs_keys_values, (pairs_keys_values(P, [a,b], [1,2]), P == [a-1, b-2])).
test(pairs_parts, (pairs_keys([a-1], K), pairs_values([a-1], V), K-V == [a]-[1])).
test(group_pairs, (group_pairs_by_key([a-1, a-2, b-3, a-4], G), G == [a-[1,2], b-[3], a-[4]])).
test(transpose_pairs, (transpose_pairs([a-2, b-1], T), T == [1-b, 2-a])).
test(map_list_to_pairs, (map_list_to_pairs(atom_length, [ab, c], P), P == [2-ab, 1-c])).

all(Template, Goal, Expected) :- findall(Template, Goal, Found), Found =@= Expected.

first(Count, Template, Goal, Expected) :- all(Template, limit(Count, Goal), Expected).

deterministic(Goal) :- setup_call_cleanup(true, Goal, Done = true), Done == true.

row(A, B, C, [A,B,C]).
row(A, B, C, D, [A,B,C,D]).
row(A, B, C, D, E, [A,B,C,D,E]).

against(Pivot, X, Order) :- compare(Order, X, Pivot).

atom_length_of(Atom, Length) :- atom(Atom), atom_length(Atom, Length).
test(nth_far, (numlist(1, 100, L), nth1(77, L, 77), \+ nth1(101, L, _), nth0(50, P, a), once(length(P, 51)))).
