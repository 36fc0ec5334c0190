% Searches that each stress one part of growing the tree on a device.

queens(N) :- numlist(1, N, Columns), place(Columns, []).
place([], _).
place([C|Cs], Placed) :-
    disj select(Q, [C|Cs], Rest), \+ attacks(Placed, Q, 1), place(Rest, [Q|Placed]).
attacks([P|Ps], Q, D) :- ( abs(Q - P) =:= D -> true ; E is D + 1, attacks(Ps, Q, E) ).

% Ranges of many lengths, some of them empty.
ragged(N) :-
    disj between(1, N, A), High is A * A mod 47,
    disj between(20, High, B), Top is B mod 3,
    disj between(1, Top, C), (A + B + C) mod 2 =:= 0.

% More exits than a register has bits.
many_exits :-
    disj between(1, 20, A), length(Cells, 40), fill(Cells, A),
    disj member(B, Cells), B mod 3 =\= 0,
    disj between(B, 50, C), C mod 16 =:= 0.
fill([], _).
fill([X|Xs], X) :- Y is (X * 5 + 3) mod 61, fill(Xs, Y).

% Terms that differ by lane, built on the way down and compared at the bottom.
trees(N) :- grow(N, leaf, leaf, Left, Right), Left \== Right.
grow(0, Left, Right, Left, Right).
grow(N, Left0, Right0, Left, Right) :-
    N > 0, M is N - 1,
    disj between(0, 3, Choice),
    branch(Choice, Left0, Right0, Left1, Right1),
    grow(M, Left1, Right1, Left, Right).
branch(0, L, R, f(L, 0), f(R, 0)).
branch(1, L, R, g(L), g(L)) :- R \== [].
branch(2, L, R, f(R, 0), g(L)).
branch(3, L, R, h(1, L, 2), h(1, R, 2)).

% Terms that hold small integers, large ones and floats. A few lanes turn aside to be audited, so
% they wait, holding their terms, while the others build more.
ledger(N) :- book(N, 1, []).
book(0, _, Entries) :- audit(Entries).
book(N, Seed, Entries) :-
    N > 0, M is N - 1,
    disj between(0, 3, Kind), Next is (Seed * 5 + Kind) mod 101,
    entry(Kind, Next, Entries, More),
    ( Next =:= 7 -> book(0, Next, More) ; book(M, Next, More) ).
entry(0, X, Entries, whole(Y, Entries)) :- Y is (X mod 4) * 2000000000 + 5.
entry(1, X, Entries, part(Y, X, Entries)) :- Y is (X mod 3) * 0.5.
entry(2, X, Entries, whole(X, whole(1, Entries))).
entry(3, _, Entries, Entries).
audit(whole(5, _)).
audit(whole(4000000005, _)).
audit(part(0.5, _, _)).
audit(whole(_, Entries)) :- audit(Entries).
audit(part(_, _, Entries)) :- audit(Entries).

% A loop whose numbers outgrow 32 bits in some lanes.
hailstones(N) :- disj between(1, N, A), X is A * 8000001, steps(X, 0, Steps), Steps > 150.
steps(1, Steps, Steps) :- !.
steps(X, Steps0, Steps) :-
    ( X mod 2 =:= 0 -> Y is X // 2 ; Y is 3 * X + 1 ),
    Steps1 is Steps0 + 1,
    steps(Y, Steps1, Steps).

% The second lane fails at once, and the first only after a while.
late_error :- disj between(1, 2, X), ( X =:= 1 -> count_down(3000), throw(first) ; throw(second) ).
count_down(N) :- ( N =:= 0 -> true ; M is N - 1, count_down(M) ).

% The endless lanes fill every subset, so the device never runs the first one's.
error_before_loops :-
    disj between(1, 9, X), ( X =:= 1 -> Start is 300 * X, count_down(Start), throw(first) ; spin(X) ).
spin(X) :- Y is (X * 5 + 1) mod 64, spin(Y).

% Searches whose answers are lists, terms with boxed numbers, and one for each link of a chain.
arrange([], []).
arrange([X|Xs], [Y|Ys]) :- disj select(Y, [X|Xs], Rest), arrange(Rest, Ys).

entries(0, _, Entries, Entries).
entries(N, Seed, Entries0, Entries) :-
    N > 0, M is N - 1,
    disj between(0, 3, Kind), Next is (Seed * 5 + Kind) mod 101,
    entry(Kind, Next, Entries0, Entries1),
    entries(M, Next, Entries1, Entries).

climb(N, Top, X) :-
    N < Top, disj between(0, 2, Step), ( Step < 2 -> X is 2 * N + Step ; M is N + 1, climb(M, Top, X) ).
