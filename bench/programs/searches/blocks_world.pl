% Plans of exactly N moves that turn a tower of four blocks upside down,
% on a table with three places, never returning to an earlier position.
move(s([X|A], B, C), s(A, [X|B], C), put(X, 2)).
move(s([X|A], B, C), s(A, B, [X|C]), put(X, 3)).
move(s(A, [X|B], C), s([X|A], B, C), put(X, 1)).
move(s(A, [X|B], C), s(A, B, [X|C]), put(X, 3)).
move(s(A, B, [X|C]), s([X|A], B, C), put(X, 1)).
move(s(A, B, [X|C]), s(A, [X|B], C), put(X, 2)).

plan([], Goal, Goal, _).
plan([Move|Moves], State, Goal, Visited) :-
    move(State, Next, Move),
    \+ memberchk(Next, Visited),
    plan(Moves, Next, Goal, [Next|Visited]).

invert(N, Moves) :-
    length(Moves, N),
    Start = s([a,b,c,d], [], []),
    plan(Moves, Start, s([d,c,b,a], [], []), [Start]).
