% The queries that `multilog bench` times. Each spends most of its time on one kind of work.

% Unifies terms whose shapes differ from lane to lane.
unify(N) :-
    disj between(1, N, A), I is A mod 6, shape(I, Left),
    disj between(1, N, B), J is (A + B) mod 6, shape(J, Right),
    Left = Right.

shape(0, leaf).
shape(1, node(leaf, 1, leaf)).
shape(2, node(leaf, 2, node(leaf, 1, leaf))).
shape(3, [a, b, c]).
shape(4, node(leaf, 2, node(leaf, 3, leaf))).
shape(5, node(leaf, 1, leaf)).

% Reads, at the bottom of the environment tree, what each level above has bound.
dereference(Depth) :- digits(Depth, [], Digits), sum(Digits, 0, Sum), Sum mod 2 =:= 0.

digits(0, Digits, Digits).
digits(N, Above, Digits) :-
    N > 0,
    disj between(0, 4, Digit),
    M is N - 1,
    digits(M, [Digit|Above], Digits).

sum([], Sum, Sum).
sum([X|Xs], Sum0, Sum) :- Sum1 is Sum0 + X, sum(Xs, Sum1, Sum).

arithmetic(N) :-
    disj between(1, N, A),
    disj between(1, N, B),
    X is (A * A + 3 * B) mod 1021,
    Y is (X * B + A) mod 509,
    Z is max(X, Y) * abs(A - B) + (X xor Y) // 3,
    Z mod 7 =:= 0.

% Makes many children, and hardly tests them.
expand(N) :- disj between(1, N, A), disj between(1, N, B), A =\= B.

% Drops a scattered half of the lanes before the rest go on.
compact(N) :-
    disj between(1, N, A),
    disj between(1, N, B),
    (A * B + A // 3) /\ 8 =:= 0,
    disj between(A, A, C),
    C =\= B.

queens(N) :- numlist(1, N, Columns), place(Columns, []).

place([], _).
place([C|Cs], Placed) :-
    disj select(Q, [C|Cs], Rest),
    safe(Placed, Q, 1),
    place(Rest, [Q|Placed]).

safe([], _, _).
safe([P|Ps], Q, D) :- abs(Q - P) =\= D, E is D + 1, safe(Ps, Q, E).

% A loop whose length differs from lane to lane.
collatz(N) :- disj between(1, N, X), steps(X, 0, Steps), Steps > 100.

steps(1, Steps, Steps) :- !.
steps(X, Steps0, Steps) :-
    (   X mod 2 =:= 0 -> Y is X // 2 ; Y is 3 * X + 1 ),
    Steps1 is Steps0 + 1,
    steps(Y, Steps1, Steps).

% The cut needs the lanes in order, so each subset goes to the device and comes back.
round_trips(N) :- disj between(1, N, X), X * 7 mod N =:= 0, !.
