% Tabled resolution, answer modes, well-founded negation, and control around tabled calls.

all(X, Goal, Sorted) :- findall(X, Goal, Xs), msort(Xs, Sorted).

edge(a, b). edge(b, c). edge(c, a). edge(c, d).

:- table left/2, right/2, double/2.
left(X, Y) :- left(X, Z), edge(Z, Y).
left(X, Y) :- edge(X, Y).
right(X, Y) :- edge(X, Y).
right(X, Y) :- edge(X, Z), right(Z, Y).
double(X, Y) :- double(X, Z), double(Z, Y).
double(X, Y) :- edge(X, Y).

test(left_recursion, all(Y, left(a, Y), [a, b, c, d])).
test(right_recursion, all(Y, right(a, Y), [a, b, c, d])).
test(double_recursion, all(Y, double(a, Y), [a, b, c, d])).
test(repeated_variable, all(X, left(X, X), [a, b, c])).
test(no_answer, left(d, _), fails).
test(instances_after_general_call,
     (aggregate_all(count, right(_, _), 12), all(X, right(X, d), [a, b, c]), \+ right(d, _))).
test(clauses_stay_visible, aggregate_all(count, clause(left(_, _), _), 2)).
test(property, predicate_property(left(_, _), tabled)).

:- table fib/2.
fib(0, 0).
fib(1, 1).
fib(N, F) :- N > 1, A is N - 1, B is N - 2, fib(A, FA), fib(B, FB), F is FA + FB.
test(memoises, fib(200, 280571172992510140037611932413038677189525)).

:- table shape/1, kind/2.
shape(f(X, X)). shape(f(_, _)). shape(f(Y, Y)). shape(1). shape(1.0). shape("s"). shape("s").
kind(X, open) :- var(X).
kind(X, bound) :- nonvar(X).
test(answers_are_variants, aggregate_all(count, shape(_), 5)).
test(answers_are_fresh, (shape(f(1, 2)), shape(A), A = f(1, 2), shape(B), B = f(3, 4))).
test(calls_are_variants, (all(K, kind(_, K), [open]), all(K, kind(a, K), [bound]))).
test(cyclic_call, (X = f(X), shape(X)), throws(error(type_error(acyclic_term, _), _))).
test(attributed_call, (dif(X, 1), shape(X)), throws(error(type_error(free_of_attvar, _), _))).

:- table down/1.
down(0).
down(N) :- M is N - 1, down(M).
test(ground_call_stops_at_its_answer, down(5)).

:- table hasty/0, empty/0.
hasty :- tnot(empty).
hasty :- throw(too_far).
empty :- empty.
test(ground_call_skips_later_clauses, hasty).

:- table endless/1.
endless(0).
endless(N) :- endless(M), N is M + 1.
test(time_limit_around, call_with_time_limit(0.01, endless(_)), throws(time_limit_exceeded)).

:- table noisy/1.
noisy(X) :- write(run), member(X, [1, 2]).
test(evaluated_once, (abolish_all_tables, noisy(_), noisy(_)), writes("run")).
test(abolished, (abolish_all_tables, noisy(_), abolish_all_tables, noisy(_)), writes("runrun")).
test(cut_leaves_a_whole_table, (abolish_all_tables, once(left(a, _)), all(Y, left(a, Y), [_, _, _, _]))).
test(abolished_while_read, all(Y, (left(a, Y), abolish_all_tables), [a, b, c, d])).

:- table ones//0.
ones --> ones, [1].
ones --> [].
test(grammar, phrase(ones, [1, 1, 1])).
test(long_input, (findall(1, between(1, 300, _), L), phrase(ones, L))).

weight(a, b, 5). weight(a, c, 1). weight(c, b, 1). weight(b, a, 1).
:- table near(_, _, min), span(_, min, max), earliest(_, first), latest(_, last).
:- table seen(_, lattice(merge/3)), reported/1.
near(X, Y, W) :- weight(X, Y, W).
near(X, Y, W) :- weight(X, Z, A), near(Z, Y, B), W is A + B.
span(k, N, N) :- member(N, [2, 3, 1]).
earliest(k, N) :- member(N, [2, 3, 1]).
latest(k, N) :- member(N, [2, 3, 1]).
seen(X, [X]).
seen(X, S) :- edge(X, Y), seen(Y, S).
merge(A, B, C) :- append(A, B, All), sort(All, C).
reported(W) :- near(a, b, W).
test(min, all(Y-W, near(a, Y, W), [a-3, b-2, c-1])).
test(min_and_max, all(L-H, span(k, L, H), [1-3])).
test(first, all(N, earliest(k, N), [2])).
test(last, all(N, latest(k, N), [1])).
test(lattice, all(S, seen(a, S), [[a, b, c, d]])).
test(only_the_best_is_seen, (abolish_all_tables, all(W, reported(W), [2]))).
test(bound_mode, near(a, b, 2), throws(error(uninstantiation_error(2), _))).
test(unknown_mode, table(odd(_, best)), throws(error(domain_error(tabled_mode, best), _))).
test(unbound_declaration, table(_), throws(error(instantiation_error, _))).

:- table liar/0, yes/0, no/0, loop/0, both/0.
liar :- tnot(liar).
yes :- tnot(no).
no :- tnot(yes), loop.
loop :- no.
both :- yes, undefined.
test(undefined_goal, call_delays(liar, liar)).
test(undefined_negation, call_delays(tnot(liar), tnot(liar))).
test(unfounded_loop, (call_delays(yes, true), \+ no, \+ loop)).
test(undefined_builtin, (call_delays(both, both), call_delays(undefined, D), D \== true)).
test(delays_reach_outward, call_delays(call_delays(liar, _), liar)).
test(delays_start_afresh, (liar, call_delays(yes, true))).
test(untabled_negation, tnot(edge(a, b)),
     throws(error(permission_error(tnot, non_tabled_procedure, edge/2), _))).

:- table fanout/2, deadend/1, pick/1, printed/1, rescued/1, broken/1, called/1, pruned/1, apart/1.
fanout(X, N) :- member(X, [a, d]), aggregate_all(count, right(X, _), N).
deadend(X) :- member(X, [a, d]), \+ right(X, _).
pick(found) :- right(a, _), !.
pick(missed).
printed(S) :- with_output_to(string(S), (right(a, d), write(yes))).
rescued(X) :- catch(broken(X), oops, X = rescued).
broken(1).
broken(2) :- broken(_), throw(oops).
called(0).
called(N) :- G = (called(M), M < 3, N is M + 1), call(G).
pruned(0).
pruned(N) :- catch((pruned(M), M < 1, member(N, [1, 2]), !), _, fail).
apart(N) :- dif(N, 2), apart(M), M < 4, N is M + 1.
apart(0).
test(aggregate_within, (abolish_all_tables, all(X-N, fanout(X, N), [a-4, d-0]))).
test(negation_within, (abolish_all_tables, all(X, deadend(X), [d]))).
test(cut_within, (abolish_all_tables, all(X, pick(X), [found]))).
test(builtin_within, (abolish_all_tables, printed(S), S == "yes")).
test(catch_within, all(X, rescued(X), [rescued])).
test(ball_leaves_no_table, (catch(broken(_), oops, true), broken(_)), throws(oops)).
test(recursion_through_call, all(N, called(N), [0, 1, 2, 3])).
test(recursion_through_cut, all(N, pruned(N), [0, 1])).
test(constraint_across_suspension, all(N, apart(N), [0, 1])).

:- table gathered/1, captured/0.
gathered(L) :- findall(X, gathered(X), L).
captured :- with_output_to(string(_), captured).
test(recursion_through_findall, gathered(_),
     throws(error(permission_error(suspend, incomplete_table, _), _))).
test(recursion_through_builtin, captured,
     throws(error(permission_error(suspend, incomplete_table, _), _))).

:- table cheapest(min), bargain/0, blocked/0, doubtful(max), open_road(_, min), closed/1.
cheapest(5).
cheapest(1) :- tnot(bargain).
bargain :- tnot(blocked).
blocked :- cheapest(_), tnot(bargain), fail.
doubtful(1).
doubtful(2) :- liar.
open_road(Y, W) :- weight(a, Y, W), tnot(closed(Y)).
open_road(Y, W) :- open_road(Z, A), weight(Z, Y, B), tnot(closed(Y)), W is A + B.
closed(c).
test(mode_in_a_cycle_through_negation, cheapest(_),
     throws(error(permission_error(aggregate, undefined_answer, cheapest(_)), _))).
test(mode_over_an_undefined_answer, doubtful(_),
     throws(error(permission_error(aggregate, undefined_answer, doubtful(_)), _))).
test(mode_over_stratified_negation, all(Y-W, open_road(Y, W), [a-6, b-5])).

:- table total(_, sum), lowest(po('<'/2)), (plain/1, bare) as (variant, shared), misspelt/1.
total(K, N) :- member(K-N, [a-1, a-1, b-5, a-2.5]).
lowest(N) :- member(N, [2, 1, 3]).
plain(N) :- write(N).
bare :- bare.
test(sum, all(K-N, total(K, N), [a-4.5, b-5])).
test(partial_order, all(N, lowest(N), [1])).
test(order_of_wrong_arity, table(odd(po(a/3))), throws(error(domain_error(_, a/3), _))).
test(unbound_lattice, table(odd(lattice(_))), throws(error(instantiation_error, _))).
test(declared_by_name, bare, fails).
test(unknown_option, table(odd/1 as lazy), throws(error(domain_error(table_option, lazy), _))).
test(no_clauses, misspelt(_), throws(error(existence_error(procedure, misspelt/1), _))).
test(abolish_some,
     (abolish_all_tables, plain(1), plain(2), abolish_table_subgoals(plain(2)), plain(1), plain(2)),
     writes("122")).
test(abolish_untabled, abolish_table_subgoals(edge(_, _))).
test(abolish_number, abolish_table_subgoals(1), throws(error(type_error(callable, _), _))).
