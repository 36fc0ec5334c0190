% ?- between(1, 40, A), B is 41 - A, msort([A, B], [_, High]), High < 22.
