% Ways to put 1..N into four boxes so that no box holds two different numbers and their sum.

fits(N, Box) :- \+ ( member(A, Box), B is N - A, B < A, memberchk(B, Box) ).

put(N, [Box|Boxes], [[N|Box]|Boxes]) :- fits(N, Box).
put(N, [Box|Boxes], [Box|Others]) :- put(N, Boxes, Others).

boxes(N, Boxes) :- numlist(1, N, Ns), foldl(put, Ns, [[], [], [], []], Boxes).
