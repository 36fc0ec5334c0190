% library(ordsets), library(assoc) and library(heaps).

test(is_ordset, (is_ordset([a,b]), \+ is_ordset([b,a]), \+ is_ordset([a,a]), \+ is_ordset([a|_]))).
test(ord_basics, (list_to_ord_set([b,a,b], S), ord_seteq(S, [a,b]), ord_empty([]))).
test(ord_memberchk,
     (ord_memberchk(b, [a,b]), \+ ord_memberchk(b, [a,c]), \+ ord_memberchk(_, [a]))).
test(ord_elements,
     (ord_add_element([a,c], b, S), S == [a,b,c], ord_del_element(S, a, T), T == [b,c])).
test(ord_selectchk,
     (ord_selectchk(b, [a,b], R), R == [a], ord_selectchk(b, S, [a,c]), S == [a,b,c])).
test(ord_selectchk_unbound, (ord_selectchk(X, [a,b], R), X-R == a-[b])).
test(ord_union, (ord_union([a,c], [b,c,d], U), U == [a,b,c,d])).
test(ord_union_of_many, (ord_union([[b], [a,b], []], U), U == [a,b])).
test(ord_union_with_new, (ord_union([a], [a,b], U, New), U-New == [a,b]-[b])).
test(ord_intersection,
     (ord_intersection([a,b,d], [b,c,d], I), I == [b,d], ord_intersect([a], [a], [a]))).
test(ord_intersection_of_many, (ord_intersection([[a,b], [b,c], [b]], I), I == [b])).
test(ord_intersection_with_rest, (ord_intersection([a,b], [b,c], I, Rest), I-Rest == [b]-[c])).
test(ord_overlap,
     (ord_intersect([a,b], [b]), ord_disjoint([a,c], [b]), \+ ord_disjoint([a,b], [b]))).
test(ord_subtract, (ord_subtract([a,c,d], [b,c], D), D == [a,d])).
test(ord_subset, (ord_subset([a,c], [a,b,c]), \+ ord_subset([a,d], [a,b,c]))).
test(ord_symdiff, (ord_symdiff([a,b], [b,c], D), D == [a,c])).

test(assoc_put_get,
     (empty_assoc(E), put_assoc(k, E, 1, A), put_assoc(k, A, 2, B), get_assoc(k, B, 2))).
test(assoc_missing, (letters(A), get_assoc(z, A, _)), fails).
test(assoc_replace,
     (letters(A), get_assoc(b, A, Old, B, 9), Old == 2, assoc_to_values(B, [1,9,3]))).
test(assoc_lists, (letters(A), assoc_to_list(A, [a-1, b-2, c-3]), assoc_to_keys(A, [a,b,c]))).
test(assoc_enumerates, (letters(A), findall(K-V, gen_assoc(K, A, V), L), L == [a-1, b-2, c-3])).
test(assoc_extremes, (letters(A), min_assoc(A, a, 1), max_assoc(A, c, 3))).
test(assoc_remove_extremes,
     (letters(A), del_min_assoc(A, a, 1, B), del_max_assoc(B, c, 3, C), assoc_to_keys(C, [b]))).
test(assoc_map,
     (letters(A), map_assoc(integer, A), map_assoc(succ, A, B), assoc_to_values(B, [2,3,4]))).
test(assoc_duplicate_key,
     list_to_assoc([a-1, a-2], _),
     throws(error(domain_error(unique_key_pairs, _), _))).
test(assoc_unordered,
     ord_list_to_assoc([b-1, a-2], _),
     throws(error(domain_error(key_ordered_pairs, _), _))).
test(assoc_no_tree, get_assoc(a, foo, _), throws(error(type_error(btree, foo), _))).
test(assoc_unbound, get_assoc(a, _, _), throws(error(instantiation_error, _))).
test(assoc_built_balanced, forall((between(1, 20, N), numlist(1, N, Keys)), built_balanced(Keys))).
test(assoc_unbalanced, is_assoc(t(a, 1, -, t, t(b, 2, -, t, t))), fails).
test(assoc_stays_balanced,
     (set_random(seed(1)), numlist(1, 600, Steps), foldl(toggle, Steps, t-[], _))).

test(heap_sorts,
     (list_to_heap([3-c, 1-a, 4-d, 2-b], H), heap_to_list(H, L), L == [1-a, 2-b, 3-c, 4-d])).
test(heap_empty, (empty_heap(H), heap_size(H, 0), \+ get_from_heap(H, _, _, _))).
test(heap_add,
     (singleton_heap(H, 2, b), add_to_heap(H, 1, a, G), min_of_heap(G, P, K), P-K == 1-a)).
test(heap_merge,
     (list_to_heap([2-b], G), list_to_heap([1-a], H), merge_heaps(G, H, M), heap_size(M, 2))).

letters(Assoc) :- list_to_assoc([b-2, c-3, a-1], Assoc).

built_balanced(Keys) :-
    pairs_keys(Pairs, Keys),
    ord_list_to_assoc(Pairs, Assoc),
    is_assoc(Assoc).

% Adds or removes a random key, and checks the tree against an ordered set.
toggle(_, Assoc0-Set0, Assoc-Set) :-
    random_between(1, 40, Key),
    (   del_assoc(Key, Assoc0, _, Assoc) -> ord_selectchk(Key, Set0, Set)
    ;   put_assoc(Key, Assoc0, value, Assoc), ord_add_element(Set0, Key, Set)
    ),
    is_assoc(Assoc),
    assoc_to_keys(Assoc, Set).
