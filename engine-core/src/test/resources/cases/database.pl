% Changing and inspecting the database.

:- dynamic fact/1, empty/0.
:- dynamic([listed/1, word//1]).

fixed(1).
fixed(X) :- X > 1, fact(X).

doomed(1).

facts(Values) :- retractall(fact(_)), forall(member(X, Values), assertz(fact(X))).
holds(Values) :- findall(X, fact(X), Found), Found =@= Values.

test(order, (facts([2]), asserta(fact(1)), assert(fact(3)), holds([1,2,3]))).
test(declared, (empty ; word(_, _, _)), fails).
test(assert_copies, (facts([f(X)]), X = 1, holds([f(_)]))).
test(assert_rule, (assertz((twice(X, Y) :- Y is 2 * X)), twice(2, 4))).
test(assert_variable_goal, (assertz((run(G) :- true, G)), clause(run(x), B), B == (true, call(x)))).
test(assert_qualified, (assertz(user:qualified(1)), qualified(1))).
test(assert_unbound, assertz(_), throws(error(instantiation_error, _))).
test(assert_bad_head, assertz((1 :- true)), throws(error(type_error(callable, 1), _))).
test(assert_bad_body, assertz((bad :- true, 1)), throws(error(type_error(_, _), _))).
test(assert_cyclic, (X = f(X), assertz(fact(X))), throws(error(representation_error(_), _))).
test(assert_static, assertz(fixed(2)),
     throws(error(permission_error(modify, static_procedure, _), _))).
test(assert_builtin, assertz(atom(1)),
     throws(error(permission_error(modify, static_procedure, atom/1), _))).
test(assert_control, assertz((a, b)), throws(error(permission_error(modify, _, _), _))).

test(additions_unseen, (facts([1,2]), forall(fact(X), assertz(fact(X))), holds([1,2,1,2]))).
test(removals_unseen, (facts([1,2,3]), findall(X, (fact(X), retractall(fact(_))), [1,2,3]))).
test(retract, (facts([1,2,3]), retract(fact(2)), holds([1,3]))).
test(retract_all_in_turn, (facts([1,2]), findall(X, retract(fact(X)), [1,2]), holds([]))).
test(retract_only_facts, (assertz((rule :- fail)), \+ retract(rule), retract((rule :- fail)))).
test(retract_unknown, retract(never_heard_of(_)), fails).
test(retract_static, retract(fixed(_)), throws(error(permission_error(modify, _, _), _))).
test(retract_unbound, retract((_ :- true)), throws(error(instantiation_error, _))).
test(retractall, (facts([f(1),g(1),f(2)]), retractall(fact(f(X))), var(X), holds([g(1)]))).
test(retractall_declares, (retractall(fresh(_)), \+ fresh(_))).
test(retractall_static, retractall(fixed(_)), throws(error(permission_error(modify, _, _), _))).
test(abolish, (assertz(gone), abolish(gone/0), gone), throws(error(existence_error(_, _), _))).
test(abolish_static, (abolish(doomed, 1), \+ current_predicate(doomed/1))).
test(abolish_builtin, abolish(atom/1), throws(error(permission_error(_, _, _), _))).
test(abolish_unbound, abolish(a/_), throws(error(instantiation_error, _))).
test(abolish_bad_arity, abolish(a/b), throws(error(type_error(integer, b), _))).
test(dynamic_bad, dynamic(1), throws(error(type_error(_, 1), _))).

test(clause, (findall(X-B, clause(fixed(X), B), L), L =@= [1-true,Y-(Y > 1, fact(Y))])).
test(clause_unknown, clause(never_heard_of, _), fails).
test(clause_builtin, clause(atom(_), _), throws(error(permission_error(access, _, atom/1), _))).
test(clause_unbound, clause(_, true), throws(error(instantiation_error, _))).
test(stored_terms_stay, (facts([f(1)]), fact(T), nb_setarg(1, T, 2), holds([f(1)]))).

test(current_predicate, (current_predicate(fixed/N), N == 1)).
test(current_predicate_bad, current_predicate(4), throws(error(type_error(_, 4), _))).
test(current_predicate_head, (current_predicate(fixed, H), H =@= fixed(_))).
test(property_dynamic, (predicate_property(fact(_), dynamic), \+ predicate_property(fixed(_), dynamic))).
test(property_clauses, predicate_property(fixed(_), number_of_clauses(2))).
test(property_built_in, predicate_property(atom(_), built_in)).
test(property_library, predicate_property(append(_, _, _), defined)).
test(property_unknown, predicate_property(never_heard_of, _), fails).
test(listing, (assertz(listed('A')), assertz((listed(X) :- fact(X))), listing(listed/1)),
     writes(":- dynamic listed/1.\n\nlisted('A').\nlisted(A) :-\n    fact(A).\n\n")).
test(listing_bad, listing(1), throws(error(type_error(_, 1), _))).
