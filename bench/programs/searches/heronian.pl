% Triangles with whole-number sides A >= B >= C and a whole-number area.
heronian(Max, A, B, C, Area) :-
    between(1, Max, A),
    between(1, A, B),
    between(1, B, C),
    B + C > A,
    (A + B + C) mod 2 =:= 0,
    S is (A + B + C) // 2,
    Square is S * (S - A) * (S - B) * (S - C),
    Area is round(sqrt(Square)),
    Area * Area =:= Square.
