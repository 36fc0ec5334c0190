% Single-sided rules, clause references, expansion, and the limits that a program sets itself.

sign_of(N, Sign), N < 0 => Sign = minus.
sign_of(N, Sign), integer(N) => Sign = plus.

shape(f(X, X), Shape) => Shape = twins.
shape([_|_], Shape) => Shape = list.
shape(X, Shape), X = g(_) => Shape = guarded.
shape(_, Shape) => Shape = other.

down(0).
down(N) :- N > 0, M is N - 1, down(M).

first(X) :- member(X, [a, b]), !.
first(c).

endless :- endless.

:- table natural/1.

natural(0).
natural(N) :- natural(M), N is M + 1.

:- dynamic chore/1.

term_expansion(both(X), [left(X), right(X)]).
goal_expansion(double(X, Y), Y is 2 * X).
goal_expansion(traced(X), (nonvar(X), traced(X))).

both(1).
quadruple(X, Z) :- double(X, Y), findall(W, double(Y, W), [Z]).

test(guards, findall(S, (member(N, [-4, 4]), sign_of(N, S)), [minus, plus])).
test(no_rule, sign_of(0.5, _), throws(error(existence_error(matching_rule, sign_of(0.5, _)), _))).
test(head_binds_nothing, (shape(X, S), var(X), S == other, shape(f(A, B), other), A \== B)).
test(heads_match, maplist(shape, [f(A, A), [a], g(1), h], [twins, list, guarded, other])).
test(rule_as_written, (findall(R, rule(sign_of(_, _), R), [(sign_of(N, _), M < 0 => _), _]), N == M)).
test(rule_portrayed, with_output_to(string("s(A), A>0 =>\n    true.\n"), portray_clause((s(X), X > 0 => true)))).
test(rules_are_counted, predicate_property(shape(_, _), number_of_clauses(4))).
test(rules_and_clauses, (assertz((mixed(1) => true)), assertz(mixed(2))), throws(error(permission_error(define, _, _), _))).

test(reference, (assertz(chore(a), R), clause(H, B, R), H-B == chore(a)-true, clause(chore(_), true, R), erase(R), \+ chore(_))).
test(erased_twice, (assertz(chore(b), R), erase(R), \+ erase(R))).
test(nth_clause, (nth_clause(first(_), 2, R), instance(R, first(c)), nth_clause(_, 2, R))).
test(static_reference, (clause(first(c), true, R), erase(R)), throws(error(permission_error(_, static_procedure, _), _))).
test(retract_keeps_its_snapshot, (assertz(chore(c)), assertz(chore(d)), findall(C, (retract(chore(C)), retractall(chore(d))), [c, d]))).

test(term_expansion, (left(1), right(1))).
test(goal_expansion, quadruple(2, 8)).
test(expansion_may_keep_its_goal, (Goal =.. [traced, a], expand_goal(Goal, G), G == (nonvar(a), Goal))).

test(depth, call_with_depth_limit(down(3), 10, 4)).
test(depth_exceeded, call_with_depth_limit(down(3), 3, depth_limit_exceeded)).
test(depth_of_failure, \+ call_with_depth_limit(down(-1), 10, _)).
test(depth_keeps_cuts, findall(X, call_with_depth_limit(first(X), 10, _), [a])).
test(depth_nests, (call_with_depth_limit(call_with_depth_limit(endless, 5, Inner), 50, Outer), Inner == depth_limit_exceeded, integer(Outer))).
test(inferences, findall(R, call_with_inference_limit(member(_, [a, b]), 1000, R), [true, !])).
test(inferences_exceeded, call_with_inference_limit(endless, 50000, inference_limit_exceeded)).
test(inferences_nest, call_with_inference_limit(call_with_inference_limit(endless, 100, inference_limit_exceeded), 100000, !)).
test(outer_limit_holds, call_with_inference_limit((call_with_inference_limit(endless, 1000000000000, _), down(50)), 1000, inference_limit_exceeded)).
test(inferences_of_a_table, call_with_inference_limit(natural(_), 10000, inference_limit_exceeded)).
test(limit_ends_with_its_goal, (catch(call_with_inference_limit(throw(x), 100, _), x, true), down(5000))).

test(occurs_check, with_occurs_check(true, (\+ X = f(X), \+ knot(Y, Y), Z \= g(Z), _ = f(_)))).
test(occurs_error, with_occurs_check(error, knot(X, X)), throws(error(occurs_check(_, _), _))).
test(long_call, (call(eighth, 1, 2, 3, 4, 5, 6, 7, X), X == reached)).

eighth(_, _, _, _, _, _, _, reached).

knot(X, f(X)).

with_occurs_check(Mode, Goal) :-
    setup_call_cleanup(set_prolog_flag(occurs_check, Mode), once(Goal), set_prolog_flag(occurs_check, false)).
