% A game under well-founded negation. A position is won if a move leads to one that is not.
% Where both players can go round for ever, it is undefined: a draw.

:- table won/1.

won(Position) :- move(Position, Next), tnot(won(Next)).

move(hall, yard).
move(yard, hall).
move(yard, gate).
move(gate, moat).
