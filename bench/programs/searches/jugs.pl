% Ways to leave the same given amount in the two larger of three jugs (12, 7 and
% 5 litres) in at most Max pourings, without repeating a state.
pour(From, To, Capacity, From1, To1) :-
    Amount is min(From, Capacity - To),
    Amount > 0,
    From1 is From - Amount,
    To1 is To + Amount.

move(jugs(A,B,C), jugs(A1,B1,C)) :- pour(A, B, 7, A1, B1).
move(jugs(A,B,C), jugs(A1,B,C1)) :- pour(A, C, 5, A1, C1).
move(jugs(A,B,C), jugs(A1,B1,C)) :- pour(B, A, 12, B1, A1).
move(jugs(A,B,C), jugs(A,B1,C1)) :- pour(B, C, 5, B1, C1).
move(jugs(A,B,C), jugs(A1,B,C1)) :- pour(C, A, 12, C1, A1).
move(jugs(A,B,C), jugs(A,B1,C1)) :- pour(C, B, 7, C1, B1).
move(jugs(A,B,C), jugs(A,0,C)) :- B > 0.
move(jugs(A,B,C), jugs(A,B,0)) :- C > 0.

share(Litres, Max, Path) :- search([jugs(12,0,0)], jugs(Litres,Litres,0), Max, Path).

search([Goal|Seen], Goal, _, [Goal|Seen]) :- !.
search([State|Seen], Goal, Left, Path) :-
    Left > 0, Left1 is Left - 1,
    move(State, Next),
    \+ memberchk(Next, Seen),
    search([Next,State|Seen], Goal, Left1, Path).
