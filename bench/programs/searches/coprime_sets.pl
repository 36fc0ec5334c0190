% Sets of K composite numbers up to Max, no two of which share a factor.
has_factor(N) :- Half is N // 2, once((between(2, Half, D), N mod D =:= 0)).

coprime(A, B) :- gcd(A, B) =:= 1.

coprime_set(Max, K, Set) :-
    numlist(2, Max, All),
    include(has_factor, All, Composites),
    pick(K, Composites, Set).

pick(0, _, []).
pick(K, Candidates, [X|Xs]) :-
    K > 0,
    append(_, [X|Later], Candidates),
    include(coprime(X), Later, Compatible),
    K1 is K - 1,
    pick(K1, Compatible, Xs).
