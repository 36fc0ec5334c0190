% ?- pair(A, B), A + B =:= 4.

pair(A, B) :- between(1, 40, A), member(B, [1, 2, 3]).
