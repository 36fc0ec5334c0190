% ?- between(1, 40, A), report(A).

report(A) :- A > 38, print(A).
