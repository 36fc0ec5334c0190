% Searches that were written to make the default lose against `--disj off`, each in another way.

spin(0) :- !.
spin(N) :- M is N - 1, spin(M).

pause :- write('').

% Work that Prolog never starts: an alternative that a cut discards, and candidates after the first answer.
discarded_alternative(N) :- between(1, N, X), once((member(K, [9, 200000]), J is K + X mod 2, spin(J))).
costly_after_the_answer(N) :- once((between(1, inf, X), ( X > N -> spin(3000000) ; spin(5) ), X =:= N)).

% Lanes win at first, and then the integers outgrow them.
growing_numbers(N) :-
    between(1, N, X), ( X < N * 0.8 -> Y is X * X ; Y is (X << 300) * (X << 200) ), Y mod 1000 =:= 1.

% Lanes win until, at the very end, they meet a side effect or a change.
late_side_effect(N) :- between(1, N, X), X mod 1000 =:= 0, action(X, N, Goal), call(Goal).
action(X, N, Goal) :- ( X =:= N -> Goal = pause ; Goal = true ).

:- dynamic banned/1.
late_change(N) :-
    between(1, N, X), X mod 1000 =:= 0, \+ banned(X), pause, ( X =:= N - 1000 -> assertz(banned(N)) ; true ).

% The one answer is far away, and is then changed in place.
changed_answer(N) :-
    Start = cell(0),
    once((between(1, N, X), X * X > N * (N - 2), T = two(Start, cell(X)))),
    arg(1, T, Cell), setarg(1, Cell, 1), Start == cell(1).

% Answers are dear to copy, or cannot be copied.
large_answers(N) :- numlist(1, 20000, L), between(1, N, X), X mod 3 =:= 0, T = t(X, L), pause, T = t(_, _).
open_answers(N) :- between(1, N, X), X mod 5 =:= 0, T = t(X, _, _), pause, T = t(_, a, b).

% The goal is dear to copy.
large_goal(N) :- numlist(1, 1000000, L), between(1, N, X), L = [H|_], X mod 7 =:= H.

% Nearly every candidate takes the first of many branches.
:- dynamic classify/2.
first_of_many_branches(N) :-
    numlist(1, 300, Ks), foldl(branch(X, C), Ks, C = 0, Body),
    assertz((classify(X, C) :- ( X mod 1000 > 0 -> C = 1 ; Body ))),
    between(1, N, Y), classify(Y, D), D =:= 1.
branch(X, C, K, Else, ( X * K mod 1009 =:= 7 -> C is X // K ; Else )).

% Annotations that cannot pay.
tiny_annotations(0) :- !.
tiny_annotations(N) :- aggregate_all(count, (disj member(X, [1, 2, N]), X > 1), _), M is N - 1, tiny_annotations(M).

annotated_trees(N) :- disj tree(N, T), leaves(T, L), L =:= N + 1.
tree(0, leaf).
tree(N, node(A, B)) :- N > 0, M is N - 1, between(0, M, I), J is M - I, tree(I, A), tree(J, B).
leaves(leaf, 1).
leaves(node(A, B), N) :- leaves(A, I), leaves(B, J), N is I + J.

% Each candidate does something that has no form for whole columns.
balanced_trees(N) :-
    between(1, N, X), findall(K-X, (between(1, 30, I), K is I * X mod 101), Pairs),
    empty_assoc(Empty), foldl(store, Pairs, Empty, Tree), get_assoc(1, Tree, _).
store(K-V, Before, After) :- put_assoc(K, Before, V, After).

new_atoms(N) :- between(1, N, X), atom_concat(item, X, A), upcase_atom(A, U), atom_length(U, L), L mod 2 =:= 0.

thrown_balls(N) :- between(1, N, X), catch(( X mod 4 > 0 -> throw(odd(X, [X])) ; true ), odd(_, _), fail).

long_sorts(N) :-
    between(1, N, X), findall(V, (between(1, 2000, I), V is sin(I * X)), Vs), msort(Vs, [Least|_]), Least < -0.9.

% Thousands of clauses that are no table of facts.
:- dynamic rule/3.
many_rules(N) :-
    forall(between(0, 4999, K), assertz((rule(K, X, Y) :- Y is X * K + 1))),
    between(1, N, I), Key is I * 31 mod 5000, rule(Key, I, Z), Z mod 2 =:= 1.

% A large table that changes between searches of middling size.
:- dynamic stock/2.
restocked(Rounds) :-
    forall(between(1, 50000, I), (W is I mod 97, assertz(stock(I, W)))),
    between(1, Rounds, R), assertz(stock(R, 100)),
    aggregate_all(count, (stock(_, W), W > 95), Count), Count > 0.

% A program that interprets another.
interpreted(N) :- between(1, N, X), K is X mod 12, numlist(0, K, L), prove([rev(L, R)]), R = [0].
prove([]).
prove([G|Gs]) :- law(G, Body, Gs), prove(Body).
law(rev([], []), T, T).
law(rev([H|L], R), [rev(L, S), app(S, [H], R)|T], T).
law(app([], L, L), T, T).
law(app([H|A], B, [H|C]), [app(A, B, C)|T], T).

% Forgotten cuts leave choice points that make a short search look vast.
forgotten_cuts(Depth, N) :- descend(Depth), between(1, N, X), Y is 3 ** (X mod 900 + 100), Y mod 7 =:= 1.
descend(0).
descend(D) :- D > 0, \+ (between(1, 3, _), dud(_), spin(2000), fail), dud(_), E is D - 1, descend(E).
dud(1).
dud(X) :- X == 2.
