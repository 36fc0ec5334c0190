% Plans that measure a volume with three jugs and never repeat a state. Moves are clauses with
% guards, states are structures, and the visited list is searched with memberchk/2.

plan(Steps, Volume, Moves) :-
    length(Moves, Steps),
    Start = jugs(0, 0, 0),
    follow(Moves, Start, [Start], jugs(A, B, C)),
    memberchk(Volume, [A, B, C]).

follow([], State, _, State).
follow([Move|Moves], State, Seen, Final) :-
    disj move(Move, State, Next),
    \+ memberchk(Next, Seen),
    follow(Moves, Next, [Next|Seen], Final).

move(fill(1), jugs(A, B, C), jugs(5, B, C)) :- A < 5.
move(fill(2), jugs(A, B, C), jugs(A, 8, C)) :- B < 8.
move(empty(1), jugs(A, B, C), jugs(0, B, C)) :- A > 0.
move(empty(3), jugs(A, B, C), jugs(A, B, 0)) :- C > 0.
move(pour(1, 2), jugs(A0, B0, C), jugs(A, B, C)) :- pour(A0, B0, 8, A, B).
move(pour(2, 3), jugs(A, B0, C0), jugs(A, B, C)) :- pour(B0, C0, 13, B, C).
move(pour(3, 1), jugs(A0, B, C0), jugs(A, B, C)) :- pour(C0, A0, 5, C, A).
move(pour(2, 1), jugs(A0, B0, C), jugs(A, B, C)) :- pour(B0, A0, 5, B, A).

pour(From0, To0, Size, From, To) :-
    Amount is min(From0, Size - To0),
    Amount > 0,
    From is From0 - Amount,
    To is To0 + Amount.
