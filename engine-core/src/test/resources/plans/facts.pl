% ?- between(1, 40, A), edge(A, B), B > 5.

edge(2, 1). edge(3, 2). edge(4, 3). edge(5, 4). edge(6, 5). edge(7, 6).
edge(1, 7). edge(2, 8). edge(3, 9). edge(4, 10). edge(5, 11). edge(6, 12).
