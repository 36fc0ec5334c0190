% ?- between(1, 100, A), between(1, 100, B), A > 90, A * A + B =:= 9300.
