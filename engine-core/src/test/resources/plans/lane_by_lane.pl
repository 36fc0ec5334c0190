% ?- between(1, 40, A), hash(A, H), H < 0.

hash(A, H) :- B is A * A * A, term_hash(B, H).
