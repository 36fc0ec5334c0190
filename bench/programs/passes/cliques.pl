% Sets of K numbers, every two of which differ by a square modulo 101.

friends(A, B) :- D is (B - A) mod 101, once(( between(1, 50, R), R * R mod 101 =:= D )).

keep([], _, []).
keep([B|Bs], A, Kept) :- ( friends(A, B) -> Kept = [B|More] ; Kept = More ), keep(Bs, A, More).

grow(0, _, []).
grow(K, Candidates, [A|As]) :-
    K > 0,
    append(_, [A|Later], Candidates),
    keep(Later, A, Friends),
    J is K - 1,
    grow(J, Friends, As).

clique(Max, K, Set) :- numlist(1, Max, All), grow(K, All, Set).
