% ?- between(1, 20, A), findall(B, between(A, 600, B), [_, _|_]).
