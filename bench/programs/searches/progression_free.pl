% Subsets of 1..N of size K with no three members in arithmetic progression.
completes(Middle, Chosen, Last) :-
    First is 2 * Middle - Last,
    memberchk(First, Chosen).

progression_free(N, K, Set) :-
    numlist(1, N, Candidates),
    grow(K, Candidates, [], Set).

grow(0, _, Set, Set) :- !.
grow(K, [X|Xs], Chosen, Set) :-
    exclude(completes(X, Chosen), Xs, Allowed),
    K1 is K - 1,
    length(Allowed, Left),
    Left >= K1,
    grow(K1, Allowed, [X|Chosen], Set).
grow(K, [_|Xs], Chosen, Set) :-
    grow(K, Xs, Chosen, Set).
