% Formulas in x with N operators that pass through all the given points.
formula(0, X, X).
formula(0, _, C) :- between(1, 4, C).
formula(N, X, F) :-
    N > 0,
    Inner is N - 1,
    between(0, Inner, NL),
    NR is Inner - NL,
    formula(NL, X, L),
    formula(NR, X, R),
    member(F, [L + R, L - R, L * R]).

fits(N, Points, X, F) :-
    formula(N, X, F),
    forall(member(X-Y, Points), Y is F).
