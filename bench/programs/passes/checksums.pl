% Codes of letters whose weighted character codes sum to a multiple of 997.

letter(L) :- member(L, [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r]).
add(Letter, Sum0, Sum) :- char_code(Letter, Code), Sum is (Sum0 * 31 + Code) mod 997.

code(N, Letters) :- length(Letters, N), maplist(letter, Letters), foldl(add, Letters, 0, 0).
