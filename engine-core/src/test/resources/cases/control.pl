% Control constructs, exceptions and cleanup.

digit(1).
digit(2).
digit(3).

all(Template, Goal, Expected) :- findall(Template, Goal, Found), Found =@= Expected.

cut_first(X) :- digit(X), !.
cut_first(0).

cut_in_branch(X) :- ( digit(X), X > 1, ! ; X = other ).
cut_in_branch(last).

cut_in_then(X) :- digit(X), ( X > 1 -> ! ; true ).
cut_in_then(last).

cut_in_condition(X) :- ( digit(Y), !, Y > 1 -> X = then ; X = else ).
cut_in_condition(last).

cut_in_negation(X) :- digit(X), \+ ( !, fail ).

cut_by_variable(X) :- Cut = !, digit(X), Cut.

one_sided(Flag, Pair) :- ( Flag == set -> X = 1 ; true ), ( digit(Y), Y > 2 ; true ), Pair = X-Y.

after_negation(X) :- \+ \+ Y = 1, X = Y.

sign(X, negative) :- X < 0.
sign(X, zero) :- X =:= 0.
sign(X, positive) :- X > 0.

double(X, Y) :- Y is X * 2.
unbound_sum(Y) :- Y is X + X.
negated(X, Y) :- Y is -X.
shifted(X, N, Y) :- Y is X << N.
ratio(X, Y, Z) :- Z is X // Y.

seven(A, B, C, D, E, F, [A,B,C,D,E,F]).

deterministic(Goal) :- call_cleanup(Goal, Done = true), Done == true.

test(conjunction, all(X-Y, (digit(X), X < 3, digit(Y), Y > 2), [1-3,2-3])).
test(disjunction, all(X, (X = a ; X = b ; fail ; X = c), [a,b,c])).
test(if_then_else, all(X, (digit(X) -> true ; X = none), [1])).
test(if_then, (fail -> true), fails).
test(soft_cut, all(X, (digit(X) *-> true ; X = none), [1,2,3])).
test(soft_cut_else, all(X, (fail *-> true ; X = none), [none])).
test(soft_cut_alone, all(X, (digit(X) *-> X > 1), [2,3])).
test(negation, (\+ digit(4), \+ \+ X = 1, var(X))).
test(not, not(digit(1)), fails).
test(false, false, fails).
test(cut, all(X, cut_first(X), [1])).
test(cut_in_branch, all(X, cut_in_branch(X), [2])).
test(cut_in_then, all(X, cut_in_then(X), [1,2])).
test(cut_in_condition, all(X, cut_in_condition(X), [else,last])).
test(cut_in_negation, all(X, cut_in_negation(X), [1,2,3])).
test(cut_by_variable, all(X, cut_by_variable(X), [1,2,3])).
test(cut_in_call, all(X-Y, (digit(X), call((digit(Y), !))), [1-1,2-1,3-1])).
test(variable_of_one_branch, all(P, (member(F, [set,no]), one_sided(F, P)), [1-3,1-_,_-3,_-_])).
test(variable_of_negation, (after_negation(X), var(X))).
test(guards, all(S, (member(X, [-1,0,2.5,1+1]), sign(X, S)), [negative,zero,positive,positive])).
test(guard_error, sign(_, _), throws(error(instantiation_error, _))).
test(unbound_twice, unbound_sum(_), throws(error(instantiation_error, _))).
test(overflow, (double(4611686018427387904, X), X == 9223372036854775808)).
test(least_integer, (double(-4611686018427387904, X), negated(X, Y), Y == 9223372036854775808)).
test(long_shift, (shifted(1, 70, X), X == 1180591620717411303424)).
test(zero_divisor, ratio(1, 0, _), throws(error(evaluation_error(zero_divisor), _))).
test(call_n, (call(seven, 1, 2, 3, 4, 5, 6, L), call(seven(1, 2, 3), 4, 5, 6, L))).
test(call_construct, all(X, call(;, X = 1, X = 2), [1,2])).
test(call_unbound, call(_), throws(error(instantiation_error, _))).
test(call_number, call(1, a), throws(error(type_error(callable, 1), _))).
test(call_checks_first, call((fail, 1)), throws(error(type_error(callable, (fail, 1)), _))).
test(once, all(X, once(digit(X)), [1])).
test(once_number, once(3), throws(error(type_error(callable, 3), _))).
test(ignore, (ignore(fail), all(X, ignore(digit(X)), [1]))).
test(forall, (forall(digit(X), X > 0), \+ forall(digit(Y), Y > 1))).
test(qualified_if_then_in_a_clause, findall(X, either(X), [a, b])).
test(qualified_if_then, (G = (m:(true -> X = a) ; X = b), findall(X, (member(_, [1, 2]), G), [a, b, a, b]))).
test(qualified_else, findall(X, call(m:(;(true -> X = a)), X = b), [a])).
test(qualified_cycle, (T = m:T, strip_module(T, _, _)), throws(error(type_error(acyclic_term, _), _))).
test(qualified_cut, findall(X, (member(_, [1, 2]), call((member(X, [a, b]), m:!))), [a, a])).
test(qualified, (lists:append([a], [b], [a,b]), call(user:digit, 1))).
test(apply, apply(seven(1, 2, 3), [4,5,6,[1|_]])).
test(unknown, no_such(1), throws(error(existence_error(procedure, no_such/1), _))).
test(context, atom_length(_, _), throws(error(_, context(system:atom_length/2, _)))).

test(findall_copies, (findall(X-Y, digit(X), [_-A,_-B,_]), A \== B, var(Y))).
test(findall_tail, (findall(X, digit(X), L, [end]), L == [1,2,3,end])).
test(findall_nested, all(L, (digit(X), findall(Y, (digit(Y), Y < X), L)), [[],[1],[1,2]])).
test(findall_unbound, findall(_, _, _), throws(error(instantiation_error, _))).
test(count, (aggregate_all(count, digit(_), 3), aggregate_all(count, fail, 0))).
test(other_aggregate, aggregate_all(sum(X), digit(X), 6)).

test(catch, (catch(throw(ball(1)), ball(X), true), X == 1)).
test(catch_undoes, (catch((X = 1, throw(ball)), ball, true), var(X))).
test(catch_copies, (catch((X = 1, throw(f(X))), f(Y), true), Y == 1)).
test(catch_passes, catch(throw(a), b, true), throws(a)).
test(catch_nested, catch(catch(throw(a), b, fail), a, true)).
test(catch_backtracks, all(X, catch(digit(X), _, fail), [1,2,3])).
test(catch_left, (catch(digit(_), _, true), throw(late)), throws(late)).
test(catch_reentered, (catch((digit(X), (X > 1 -> throw(in) ; true)), in, X = c), X == c)).
test(catch_own_goal, catch(1, error(type_error(callable, 1), _), true)).
test(catch_through_findall, catch(findall(X, (digit(X), throw(X)), _), 1, true)).
test(catch_is_deterministic, deterministic(catch(true, _, true))).
test(recovery_throws, catch(throw(a), _, throw(b)), throws(b)).
test(throw_unbound, throw(_), throws(error(instantiation_error, _))).

test(cleanup_exit, (setup_call_cleanup(write(s), write(g), write(c)), write(n)), writes("sgcn")).
test(cleanup_fail, \+ call_cleanup(fail, write(c)), writes("c")).
test(cleanup_cut, (call_cleanup(digit(_), write(c)), write(n), !, write(e)), writes("nce")).
test(cleanup_last, forall(call_cleanup(digit(X), write(c)), write(X)), writes("12c3")).
test(cleanup_throw, catch(call_cleanup(throw(a), write(c)), a, write(r)), writes("cr")).
test(cleanup_later_throw, catch((call_cleanup(digit(_), write(c)), throw(a)), a, true), writes("c")).
test(cleanup_order, once(call_cleanup(call_cleanup(digit(_), write(i)), write(o))), writes("io")).
test(cleanup_setup_fails, \+ setup_call_cleanup(fail, write(g), write(c)), writes("")).
test(cleanup_may_fail, call_cleanup(true, fail)).
test(cleanup_error, call_cleanup(true, throw(c)), throws(c)).
test(cleanup_error_yields, call_cleanup(throw(g), throw(c)), throws(g)).
test(cleanup_unbound, setup_call_cleanup(true, true, _), throws(error(instantiation_error, _))).

test(between, all(X, between(1, 3, X), [1,2,3])).
test(between_empty, between(2, 1, _), fails).
test(between_checks, (between(1, 3, 3), \+ between(1, 3, 4), between(1, inf, 99))).
test(between_endless, once((between(1, infinite, X), X > 3))).
test(between_widens, all(X, between(9223372036854775807, 9223372036854775808, X),
                         [9223372036854775807,9223372036854775808])).
test(between_ends, deterministic(between(1, 1, _))).
test(between_unbound, between(_, 1, _), throws(error(instantiation_error, _))).
test(between_atom, between(1, 2, a), throws(error(type_error(integer, a), _))).
test(repeat, (flag(turns, _, 0), repeat, flag(turns, N, N + 1), N >= 3, !)).
test(halt_needs_integer, halt(f(x)), throws(error(type_error(_, f(x)), _))).
test(assertion, (assertion(X = 1), var(X))).
test(time, all(X, time(digit(X)), [1,2,3])).

test(cyclic_unification, (X = f(X, X), Y = f(Y, Y), X = Y)).
test(cyclic_mismatch, (X = [a|X], Y = [a,b|Y], X = Y), fails).
test(cyclic_goal, (G = (fail, G), call(G)), throws(error(representation_error(_), _))).
test(disj, all(X, disj(digit(X)), [1,2,3])).
test(disj_is_opaque, all(X-Y, (digit(X), disj((digit(Y), !))), [1-1,2-1,3-1])).
test(parallel, all(X-Y, '&'((digit(X), X < 3), (digit(Y), !)), [1-1,2-1])).
test(later_clauses, all(X, '$clauses'(digit(X), 1), [2,3])).

either(X) :- ( m:(true -> X = a) ; X = b ).

% A variable that is a cut by the time once/1 or forall/2 is called cuts the whole of its argument.
test(late_cut_in_once, \+ late_cut(_)).
test(late_cut_in_called_once, \+ (G = !, once((member(X, [1,2]), G, X > 1)))).
test(late_cut_in_forall, (G = !, forall((member(X, [1,2]), G), X < 2))).

late_cut(X) :- G = !, once((member(X, [1,2]), G, X > 1)).
