% Tilings of a W by H board with dominoes, exactly Flat of them lying flat.
% A cell holds the half of the domino that covers it.
tiling(W, H, Flat, Board) :-
    Size is W * H,
    functor(Board, board, Size),
    cover(1, W, Size, Board),
    aggregate_all(count, arg(_, Board, left), Flat).

cover(I, _, Size, _) :- I > Size, !.
cover(I, W, Size, Board) :-
    arg(I, Board, Cell),
    (   var(Cell)
    ->  lay(Cell, I, W, Size, Board)
    ;   true
    ),
    Next is I + 1,
    cover(Next, W, Size, Board).

lay(left, I, W, _, Board) :- I mod W =\= 0, J is I + 1, arg(J, Board, right).
lay(top, I, W, Size, Board) :- J is I + W, J =< Size, arg(J, Board, bottom).
