% Reachability with tables. Without them each of these recursions would loop.

:- table connected/3, cousins/3, multiple/3, orbits/3.

% The transitive closure of a graph of N nodes in which every node reaches every other.
connected(N, X, Y) :- link(N, X, Y).
connected(N, X, Y) :- link(N, X, Z), connected(N, Z, Y).

link(N, X, Y) :-
    Last is N - 1,
    between(0, Last, X),
    ( Y is (X + 1) mod N ; Y is (X * 7 + 3) mod N ).

% Same generation: the pairs of nodes at one depth of a binary tree, numbered from 1 to N.
cousins(N, X, X) :- between(1, N, X).
cousins(N, X, Y) :-
    between(2, N, X),
    Parent is X // 2,
    cousins(N, Parent, Uncle),
    ( Y is 2 * Uncle ; Y is 2 * Uncle + 1 ),
    Y =< N.

% The residues that X reaches by small factors. The table is filled through disj.
multiple(_, X, X).
multiple(Modulus, X, Z) :-
    multiple(Modulus, X, Y),
    disj between(2, 9, Factor),
    Z is Y * Factor mod Modulus.

% The size of the orbit of 1 for each of Count moduli. They are independent, so threads share them.
orbits(Count, Modulus, Size) :-
    between(1, Count, I),
    Modulus is 2000 + I,
    orbit_size(Modulus, Size).

:- table orbit_size/2, orbit/2.

orbit_size(Modulus, Size) :- aggregate_all(count, orbit(Modulus, _), Size).

orbit(_, 1).
orbit(Modulus, Z) :- orbit(Modulus, Y), between(2, 9, K), Z is (Y * K + 1) mod Modulus.
