% ?- between(1, 40, A), plus(A, A, B), B > 70.
