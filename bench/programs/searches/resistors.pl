% Series and parallel networks, using each given resistor once,
% whose resistance is within a tenth of an ohm of the target.
split([], [], []).
split([X|Xs], [X|As], Bs) :- split(Xs, As, Bs).
split([X|Xs], As, [X|Bs]) :- split(Xs, As, Bs).

join(A, B, A + B).
join(A, B, 1 / (1 / A + 1 / B)).

network([R], R).
network([R|Rs], Net) :-
    split(Rs, As, [B|Bs]),
    network([R|As], Left),
    network([B|Bs], Right),
    join(Left, Right, Net).

close_to(Resistors, Target, Net) :-
    select(_Spare, Resistors, Used),
    network(Used, Net),
    Ohms is Net,
    abs(Ohms - Target) < 0.1.
