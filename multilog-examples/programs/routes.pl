% Shortest paths with answer modes: a table keeps only the best answer for each pair of places.

:- table distance(_, _, min), route(_, _, lattice(shorter/3)).

distance(From, To, Km) :- road(From, To, Km).
distance(From, To, Km) :- distance(From, Via, A), road(Via, To, B), Km is A + B.

% The same with the way itself, last stop first.
route(From, To, Km-[To, From]) :- road(From, To, Km).
route(From, To, Km-[To|Stops]) :-
    route(From, Via, Best),
    Best = A-Stops,
    road(Via, To, B),
    Km is A + B.

shorter(A, B, Best) :- ( A @=< B -> Best = A ; Best = B ).

road(X, Y, Km) :- ( street(X, Y, Km) ; street(Y, X, Km) ).

street(harbour, market, 4).
street(harbour, mill, 2).
street(mill, market, 1).
street(market, castle, 5).
street(mill, castle, 8).
street(castle, tower, 3).
