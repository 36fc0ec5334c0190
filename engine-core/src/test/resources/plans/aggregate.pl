% ?- between(1, 40, A), aggregate_all(count, (member(D, [2, 3]), A mod D =:= 0), 2).
