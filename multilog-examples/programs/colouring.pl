% Colourings of a triangular lattice wrapped into a strip, kept as a list of Node-Colour pairs.
% Neighbours are dynamic facts, and the test is a forall/2 over them.

:- dynamic edge/2.

colouring(Nodes, Colours) :-
    retractall(edge(_, _)),
    forall(( between(1, Nodes, A), member(Step, [1,4,5]), B is A - Step, B >= 1 ),
           assertz(edge(A, B))),
    numlist(1, Nodes, All),
    foldl(paint, All, [], Colours).

paint(Node, Done, [Node-Colour|Done]) :-
    disj member(Colour, [red, green, blue, yellow]),
    forall(edge(Node, Other), \+ memberchk(Other-Colour, Done)).
