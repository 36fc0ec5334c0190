% One search for each shape of data. Its work grows as N does, and so should its time and memory.

facts(N) :-
    forall(between(1, N, I), (J is I * 7919 mod N, W is I mod 100, assertz(link(I, J, W)))),
    link(_, B, W), link(B, _, V), W < V.

asserts(N) :- between(1, N, I), member(K, [I, 0]), \+ seen(K), assertz(seen(K)), fail.
asserts(_).

list_length(N) :- numlist(1, N, L), member(X, L), X mod 7 =:= 0.

list_walk(N) :- numlist(1, N, L), walk(L).
walk([]).
walk([_|L]) :- member(K, [0, 1]), K > 0, write(''), walk(L).

term_depth(N) :- nested(N, T), between(1, 20, X), depth(T, X, D), D mod 2 =:= 0.
nested(0, a) :- !.
nested(N, f(T, N)) :- M is N - 1, nested(M, T).
depth(a, D, D).
depth(f(T, _), D0, D) :- D1 is D0 + 1, depth(T, D1, D).

shared_subterms(N) :- doubled(N, a, T), between(1, 20000, X), doubled(3, X-T, U), U = f(A, B), A == B.
doubled(0, T, T) :- !.
doubled(N, T, R) :- M is N - 1, doubled(M, f(T, T), R).

integer_size(N) :- Big is 1 << N, between(1, 5000, X), (Big + X) mod 7 =:= 0.

clauses(N) :-
    forall(between(1, N, K), assertz((rule(K, Y) :- Y is K mod 3))),
    rule(_, 0).

conditions(N) :-
    numlist(1, N, Ks), foldl(condition(X, Y), Ks, Y = 0, Body), assertz((choose(X, Y) :- Body)),
    between(1, 200, A), choose(A, B), B > 0.
condition(X, Y, K, Else, ( X =:= K -> Y = K ; Else )).

alternatives(N) :-
    numlist(1, N, Ks), foldl(alternative(X), Ks, fail, Body), assertz((either(X) :- Body)),
    between(1, 20, _), either(A), A mod 2 =:= 0.
alternative(X, K, Others, ( X = K ; Others )).

% Each key alone leaves the square root of the rows.
two_keys(N) :-
    Side is truncate(sqrt(N)),
    forall((between(1, Side, A), between(1, Side, B)), (V is A * B mod 10, assertz(cell(A, B, V)))),
    between(1, 10, _), between(1, Side, A), between(1, Side, B), cell(A, B, 0).

:- dynamic link/3, seen/1, rule/2, choose/2, either/1, cell/3.
