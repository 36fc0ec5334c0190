% Paths from corner to corner of a grid that visit no square twice.

move(W, At, To) :- At mod W < W - 1, To is At + 1.
move(W, At, To) :- At mod W > 0, To is At - 1.
move(W, At, To) :- To is At + W.
move(W, At, To) :- To is At - W, To >= 0.

snake(_, Last, Last, Path, Path).
snake(W, Last, At, Seen, Path) :-
    At < Last,
    move(W, At, To),
    To =< Last,
    \+ member(To, Seen),
    snake(W, Last, To, [To|Seen], Path).

snake(W, H, Path) :- Last is W * H - 1, snake(W, Last, 0, [0], Path).
