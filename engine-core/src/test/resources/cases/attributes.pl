% Attributes by module, and the constraints of copies.

even:attr_unify_hook(_, Value) :- 0 =:= Value mod 2.
even:attribute_goals(Variable) --> [even(Variable)].
small:attr_unify_hook(Limit, Value) :- Value < Limit.

test(hooks_by_module, (put_attr(X, even, yes), put_attr(X, small, 5), findall(X, between(1, 9, X), [2, 4]))).
test(attribute_goals, (put_attr(X, even, yes), put_attr(X, small, 5), copy_term(X, Y, Goals), \+ attvar(Y), Goals == [even(Y), put_attr(Y, small, 5)])).
test(copy_term, (dif(X, 1), copy_term(X, Y), \+ Y = 1, Y = 2, var(X))).
test(copy_term_nat, (dif(X, 1), copy_term_nat(X, 1))).
test(findall, (findall(X, freeze(X, X > 1), [Y]), \+ Y = 1, Y = 2)).
test(copies_follow_attributes, (dif(X, Y), freeze(Y, Z = Y), copy_term(X-Y-Z, A-B-C), B = 1, C == 1, \+ A = 1, var(Z))).
test(settled_dif, (dif(p(X, Y), p(1, 2)), X = 0, term_attvars(Y, []))).
test(a_goal_is_shown_once, (dif(X, Y), copy_term(X-Y, A-B, [Goal]), Goal == dif(A, B))).
test(long_chain, (length(Vs, 50000), foldl([V, W, V]>>put_attr(V, even, W), Vs, end, Last), copy_term(Last, Copy), term_attvars(Copy, All), length(All, 50000))).
