% Attributed variables and the goals that wait on them.

first(1) :- !.
first(2).

pair(1, a).
pair(2, b).

bind_then_test(X, Y) :- X = 1, nonvar(Y).

% The choice point of pair/2 is older than the first attribute.
late_constraint(X, Y) :- pair(X, Z), freeze(Y, true), Z == b.

test(freeze, (freeze(X, write(woken)), write(before), X = 1), writes("beforewoken")).
test(freeze_bound, freeze(1, write(now)), writes("now")).
test(freeze_order, (freeze(X, write(a)), freeze(X, write(b)), X = 1), writes("ab")).
test(freeze_merges, (freeze(X, A = 1), freeze(Y, B = 1), X = Y, var(A), Y = 1, A-B == 1-1)).
test(freeze_fails, (freeze(X, fail), X = 1), fails).
test(freeze_backtracks, findall(Y, (freeze(X, member(Y, [1,2])), X = a), [1,2])).
test(freeze_undone, (\+ \+ freeze(X, fail), X = 1)).
test(wakes_before_cut, (freeze(X, X > 1), first(X), X == 2)).
test(wakes_before_next_goal, (freeze(X, Y = 1), bind_then_test(X, Y))).
test(wakes_in_builtin, findall(X, (freeze(X, X > 2), between(1, 4, X)), [3,4])).
test(failed_head_wakes_nothing, (freeze(X, write(X)), pair(X, b)), writes("2")).
test(wakes_in_catcher, (freeze(X, Y = 1), catch(throw(a), X, true), Y == 1)).
test(late_constraint, (late_constraint(X, _), X == 2)).
test(frozen, (freeze(X, g(X)), frozen(X, G), G == freeze(X, user:g(X)))).
test(frozen_nothing, frozen(_, true)).

test(dif, findall(X, (dif(X, b), member(X, [a,b,c])), [a,c])).
test(dif_equal, dif(f(X), f(X)), fails).
test(dif_aliased, (dif(X, Y), X = Y), fails).
test(dif_chain, (dif(X, Y), X = Z, Y = Z), fails).
test(dif_structures, (dif(f(A, B), f(1, 2)), A = 1, \+ B = 2, B = 3)).
test(dif_seen_by_not_unifiable, (dif(X, a), X \= a, \+ X \= b)).

test(when_nonvar, (when(nonvar(X), write(w)), write(b), X = f(_)), writes("bw")).
test(when_ground, (when(ground(X-Y), write(w)), X = 1, write(b), Y = 2), writes("bw")).
test(when_either, (when((nonvar(X) ; nonvar(Y)), write(w)), Y = 1, X = 1), writes("w")).
test(when_both, (when((nonvar(X), nonvar(Y)), write(w)), X = 1, write(b), Y = 1), writes("bw")).
test(when_decided, (when(?=(X, Y), write(w)), X = Y), writes("w")).
test(when_unbound, when(_, true), throws(error(instantiation_error, _))).
test(when_bad, when(soon, true), throws(error(domain_error(when_condition, soon), _))).

test(attributes, (put_attr(X, a, 1), put_attr(X, b, 2), put_attr(X, a, 3), attvar(X), var(X),
                  get_attr(X, a, 3), del_attr(X, a), \+ get_attr(X, a, _), get_attr(X, b, 2))).
test(last_attribute_removed, (put_attr(X, a, 1), del_attr(X, a), \+ attvar(X), X = 1)).
test(put_attr_bound, put_attr(a, b, c), throws(error(uninstantiation_error(a), _))).
