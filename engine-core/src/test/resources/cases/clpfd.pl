% library(clpfd). RandomModelTest compares the solutions of each constraint with brute force.

:- use_module(library(clpfd)).

shows(Term, Expected) :- copy_term(Term, Copy, Qualified), maplist(arg(2), Qualified, Goals), copy_term_nat(Term-Expected, Plain), Copy-Goals =@= Plain.
order(Options, Pairs) :- findall(X-Y, (X in -2..1, Y in -1..1, labeling(Options, [X,Y])), Pairs).
watched_order(Options, Pairs) :- findall(X-Y, (X in -2..1, Y in -1..1, freeze(X, true), freeze(Y, true), labeling(Options, [X,Y])), Pairs).

factorial(0, 1).
factorial(N, F) :- N #> 0, M #= N - 1, F #= N * G, factorial(M, G).
successor(X, Y) :- Y #= X + 1.
or_above(X, N, Formula, Formula #\/ X #> N).
quotient(X, Y, Q) :- Q #= X // Y.

even(X) :- clpfd:make_propagator(even(X), P), clpfd:init_propagator(X, P), clpfd:trigger_once(P).
clpfd:run_propagator(even(X), State) :-
    ( integer(X) -> clpfd:kill(State), X mod 2 =:= 0 ; fd_inf(X, Min), integer(Min), Min mod 2 =:= 1 -> X #> Min ; true ).

sudoku(Rows) :-
    Rows = [[_,_,_,2,6,_,7,_,1], [6,8,_,_,7,_,_,9,_], [1,9,_,_,_,4,5,_,_], [8,2,_,1,_,_,_,4,_], [_,_,4,6,_,2,9,_,_],
            [_,5,_,_,_,3,_,2,8], [_,_,9,3,_,_,_,7,4], [_,4,_,_,5,_,_,3,6], [7,_,3,_,1,8,_,_,_]],
    append(Rows, Cells), Cells ins 1..9, transpose(Rows, Columns), maplist(all_distinct, Rows), maplist(all_distinct, Columns), bands(Rows).
bands([]).
bands([A,B,C|Rows]) :- boxes(A, B, C), bands(Rows).
boxes([], [], []).
boxes([A,B,C|Top], [D,E,F|Middle], [G,H,I|Bottom]) :- all_distinct([A,B,C,D,E,F,G,H,I]), boxes(Top, Middle, Bottom).

test(solves_for_any_argument, (3 #= X + 2, X == 1)).
test(equality_unifies, (X #= Y, X == Y)).
test(holes_cross_an_offset, (X in 1..5 \/ 8, Y #= X + 2, fd_dom(Y, 3..7 \/ 10))).
test(disjunction_gives_a_domain, (X #= 1 #\/ X #= 4, fd_dom(X, 1 \/ 4))).
test(parity, 2*_ #= 2*_ + 1, fails).
test(aliasing_breaks_a_disequality, (X #\= Y, X = Y), fails).
test(aliasing_breaks_an_order, (X #< Y, X = Y), fails).
test(aliasing_meets_domains, (X in 1..5, Y in 5..9, X = Y, X == 5)).
test(unbounded_cycle_ends, (X #> 0, X #> Y, Y #> X)).
test(growing_squares_end, (X #> 1, Y #= X*X, Z #= Y*Y, X #> Z)).
test(square_root, (X*X #= 10^40, X #> 0, X =:= 10^20)).
test(cube_root, (X^3 #= -(10^60), X =:= -(10^20))).
test(logarithm, (3^X #= 3^200, X == 200)).
test(no_overflow, (X #= 2^62, Y #= X + Z, Z = X, Y =:= 2^63)).
test(big_domain, (Low is 10^30, High is Low + 2, X in Low..High, Y #= X mod 7, findall(Y, label([X]), [1,2,3]))).
test(factorial_forward, (factorial(25, F), F == 15511210043330985984000000)).
test(factorial_backward, findall(N, factorial(N, 15511210043330985984000000), [25])).
test(factorial_of_nothing, factorial(_, 3), fails).
test(division_by_zero, quotient(1, 0, _), fails).
test(undefined_is_false, (B #<==> (_ #\= 1 // 0), B == 0)).
test(fractional_power, _ #= 2^(-1), fails).
test(exact_quotient, (X #= 6 rdiv 3, X == 2, \+ _ #= 7 rdiv 3)).
test(long_sum, (length(Xs, 20000), Xs ins 0..1, sum(Xs, #=, 20000), ground(Xs))).
test(long_disjunction, (numlist(1, 3000, Ns), foldl(or_above(X), Ns, 0, Formula), call(Formula), \+ X = 1, X = 2)).

test(expansion_tries_arithmetic, (expand_goal(X #= Y + 1, Goal), Goal = ((integer(Y), var(X) -> X is Y + 1) ; _))).
test(expansion_keeps_every_mode, (successor(1, 2), successor(X, 2), X == 1, \+ successor(1, 3), successor(1 + 1, Y), Y == 3)).
test(expansion_refuses_floats, successor(1, 2.0), throws(error(domain_error(clpfd_expression, 2.0), _))).

test(sudoku_needs_no_search, (sudoku(Rows), ground(Rows))).
test(hall_set, ([X,Y] ins 1..2, Z #> 0, all_distinct([X,Y,Z]), fd_inf(Z, 3))).
test(pigeons, (length(Xs, 3), Xs ins 1..2, all_distinct(Xs)), fails).
test(cardinality_prunes, (X in 1..2, global_cardinality([X,Y], [1-0, 2-1, 3-1]), X-Y == 2-3)).
test(cardinality_cost, (global_cardinality([2,1], [1-_, 2-_], [cost(C, [[1,2],[3,5]])]), C == 5)).
test(element_prunes_both, (element(I, [1,5,7], V), V #> 1, fd_dom(I, 2..3), fd_dom(V, 5 \/ 7))).
test(circuits, (length(Xs, 6), circuit(Xs), aggregate_all(count, label(Xs), 120))).
test(cumulative_prunes, (S in 0..9, cumulative([task(0,4,_,2,_), task(S,1,_,2,_)], [limit(3)]), fd_inf(S, 4))).
test(automaton_counters, (automaton([p(3),p(4),p(5)], p(T), [1,2,1], [source(s),sink(s)], [arc(s,1,s,[C+T]), arc(s,2,s)], [C], [0], [8]))).
test(zcompare_follows_domains, (X in 1..5, zcompare(Order, X, 3), X #> 3, Order == (>))).
test(transpose, (transpose([[1,2],[3,4]], [[1,3],[2,4]]), \+ transpose([[1],[1,2]], _))).

test(order_down, order([down], [1-1,1-0,1- -1,0-1|_])).
test(order_ff, order([ff], [-2- -1,-1- -1,0- -1,1- -1,-2-0|_])).
test(order_min, order([min], [-2- -1,-2-0,-2-1,-1- -1,-1-0,-1-1,0- -1,1- -1|_])).
test(store_has_the_same_orders, forall((member(S, [leftmost,ff,ffc,min,max]), member(O, [up,down]), member(B, [step,enum,bisect])), (order([S,O,B], Pairs), watched_order([S,O,B], Pairs)))).
test(ffc_prefers_constraints, findall(X-Y, ([X,Y] ins 1..2, Z in 0..9, Y #\= Z, labeling([ffc], [X,Y])), [1-1,2-1,1-2,2-2])).
test(ascending_costs, findall(X-Y, ([X,Y] ins 1..2, labeling([max(X+Y), min(X)], [X,Y])), [2-2,1-2,2-1,1-1])).
test(optimum_under_a_watcher, ([X,Y] ins 1..9, freeze(X, X mod 4 =:= 0), once(labeling([max(X+Y)], [X,Y])), X-Y == 8-9)).
test(frozen_goals_see_each_choice, ([X,Y] ins 1..2, freeze(X, write(X)), freeze(Y, write(y)), forall(label([X,Y]), true)), writes("1yy2yy")).
test(labelling_leaves_the_rest, ([X,Y,Z] ins 1..5, X + Y #< Z, once(label([X,Y])), fd_dom(Z, 3..5))).
test(own_propagator, (even(X), X in 1..7, fd_inf(X, 2), findall(X-Y, (Y in 0..1, X #> 5*Y, label([X,Y])), [2-0,4-0,6-0,6-1]))).
test(copies_are_independent, (X #> Y, copy_term(X-Y, A-B), A = 3, fd_sup(B, 2), fd_sup(Y, sup))).
test(findall_keeps_domains, (findall(X, X in 1..3, [Y]), \+ Y = 4, Y = 3)).
test(time_limit, call_with_time_limit(0.02, ([X,Y] ins 1..1000000000000000, X #> Y, Y #> X)), throws(time_limit_exceeded)).

test(residual_domain, (X #\= 3, shows(X, [X in inf..2 \/ 4..sup]))).
test(residual_order, (X #> Y, shows(X-Y, [Y #=< X + -1]))).
test(residual_sum, (Z #= X + Y, shows([X,Y,Z], [X + Y #= Z]))).
test(residual_global, (all_different([X,Y]), shows(X-Y, [all_different([X,Y])]))).

test(reflection, (X in 1 \/ 3..4, fd_var(X), fd_inf(X, 1), fd_sup(X, 4), fd_size(X, 3), fd_degree(X, 0), X #< _, fd_degree(X, 1))).
test(reflection_of_the_rest, (\+ fd_var(_), fd_dom(3, 3..3), fd_dom(_, inf..sup), fd_size(_, sup))).
test(set_conversions, (list_to_fdset([4,1,3], S), is_fdset(S), fdset_to_list(S, [1,3,4]), fdset_to_range(S, 1 \/ 3..4), X in_set S, fd_set(X, S))).
test(set_parts, (range_to_fdset(1 \/ 3..sup, S), fdset_parts(S, 1, 1, R), fdset_interval(R, 3, sup), fdset_parts(T, 1, 1, R), fdset_eq(S, T), \+ fdset_parts(_, 1, 2, R))).
test(set_algebra, (range_to_fdset(1..5, A), range_to_fdset(4..9, B), fdset_intersection(A, B, C), fdset_to_range(C, 4..5), fdset_subtract(A, B, D), fdset_max(D, 3), fdset_union([A,B], E), fdset_size(E, 9), fdset_subset(C, A), fdset_disjoint(C, D), fdset_intersect(A, B), fdset_complement(A, F), fdset_min(F, inf))).
test(set_elements, (empty_fdset(E), \+ fdset_min(E, _), fdset_add_element(E, 2, S), fdset_singleton(S, 2), fdset_member(2, S), fdset_del_element(S, 2, E), empty_interval(3, 1))).

test(bad_expression, _ #= a, throws(error(domain_error(clpfd_expression, a), _))).
test(cyclic_expression, (E = E + 1, _ #= E), throws(error(domain_error(clpfd_expression, _), _))).
test(bad_formula, _ #<==> 2, throws(error(domain_error(clpfd_reifiable_expression, 2), _))).
test(bad_domain, _ in 1..a, throws(error(domain_error(clpfd_domain, 1..a), _))).
test(bad_value, (X in 1..3, X = a), throws(error(type_error(integer, a), _))).
test(bad_relation, sum([], foo, 0), throws(error(domain_error(scalar_product_relation, foo), _))).
test(unknown_option, labeling([foo], []), throws(error(domain_error(labeling_option, foo), _))).
test(conflicting_options, labeling([up, down], []), throws(error(domain_error(consistent_labeling_options, _), _))).
test(infinite_domain, (X #> 0, label([X])), throws(error(instantiation_error, _))).
test(open_objective, ([X,Y] ins 1..3, labeling([min(Y)], [X])), throws(error(instantiation_error, _))).
