% Graphs, search trees, and sets that survive backtracking.

graph(G) :- vertices_edges_to_ugraph([e], [a-b, a-c, c-d, b-d, a-b], G).
tree(T) :- list_to_rbtree([b-2, a-1, c-3], T).
double(X, Y) :- Y is 2 * X.
total(_-V, S0, S) :- S is S0 + V.

test(ugraph, (graph(G), G == [a-[b,c], b-[d], c-[d], d-[], e-[]])).
test(parts, (graph(G), vertices(G, [a,b,c,d,e]), edges(G, [a-b,a-c,b-d,c-d]))).
test(neighbours, (graph(G), neighbours(a, G, [b,c]), neighbors(d, G, []), \+ neighbours(z, G, _))).
test(add, (add_vertices([b-[]], [a,b], G), add_edges(G, [b-c], H), H == [a-[], b-[c], c-[]])).
test(del_vertices, (graph(G), del_vertices(G, [d,b], H), H == [a-[c], c-[], e-[]])).
test(del_edges, (del_edges([a-[a,b], b-[]], [a-b, b-z], G), G == [a-[a], b-[]])).
test(transpose, (transpose_ugraph([a-[b], b-[], c-[]], G), G == [a-[], b-[a], c-[]])).
test(complement, (complement([a-[b], b-[], c-[c]], G), G == [a-[c], b-[a,c], c-[a,b]])).
test(compose, (compose([a-[b], b-[]], [b-[c], c-[]], G), G == [a-[c], b-[], c-[]])).
test(union, (ugraph_union([a-[b], b-[]], [a-[c], c-[]], G), G == [a-[b,c], b-[], c-[]])).
test(reachable, (graph(G), reachable(b, G, R), R == [b,d], \+ reachable(z, G, _))).
test(closure, (transitive_closure([a-[b], b-[a], c-[a]], G), G == [a-[a,b], b-[a,b], c-[a,b]])).
test(top_sort, (graph(G), top_sort(G, S), S == [a,c,b,d,e])).
test(top_sort_of_a_cycle, top_sort([a-[b], b-[a]], _), fails).

test(rb_empty, (rb_new(T), rb_empty(T), is_rbtree(T), rb_size(T, 0))).
test(rb_lookup, (tree(T), rb_lookup(b, 2, T), \+ rb_lookup(z, _, T), rb_keys(T, [a,b,c]))).
test(rb_in, (tree(T), findall(K-V, rb_in(K, V, T), [a-1,b-2,c-3]))).
test(rb_ends, (tree(T), rb_min(T, a, 1), rb_max(T, c, 3))).
test(rb_insert, (tree(T), rb_insert(T, a, 0, U), rb_insert_new(U, d, 4, V), rb_visit(V, [a-0,b-2,c-3,d-4]))).
test(rb_insert_new, (tree(T), rb_insert_new(T, a, 0, _)), fails).
test(rb_update, (tree(T), rb_update(T, a, 5, U), rb_update(U, a, 5, 6, V), rb_apply(V, a, double, W), rb_lookup(a, 12, W))).
test(rb_update_absent, (tree(T), rb_update(T, z, 5, _)), fails).
test(rb_delete, (tree(T), rb_delete(T, a, U), rb_delete(U, b, 2, V), rb_keys(V, [c]))).
test(rb_del_ends, (tree(T), rb_del_min(T, a, 1, U), rb_del_max(U, c, 3, V), rb_keys(V, [b]))).
test(rb_map, (ord_list_to_rbtree([a-1,b-2], T), rb_map(T, integer), rb_map(T, double, U), rb_fold(total, U, 0, 6))).

test(nb_set_grows, (empty_nb_set(S), forall((between(1, 500, I), K is I mod 200), add_nb_set(K, S)),
                    size_nb_set(S, 200), nb_set_to_list(S, L), numlist(0, 199, L))).
test(nb_set_variants, (empty_nb_set(S), add_nb_set(f(_), S, true), add_nb_set(f(_), S, false), \+ empty_nb_set(S))).
test(nb_set_only_asks, (empty_nb_set(S), \+ add_nb_set(a, S, false), size_nb_set(S, 0))).
test(gen_nb_set, (empty_nb_set(S), add_nb_set(b, S), add_nb_set(a, S), findall(K, gen_nb_set(S, K), [a,b]))).
