% Two networks of N stations, each on a process of its own. Which stations lie on a loop in
% both? The parallel conjunction lets the two processes derive their closures at the same time.
%
%   multilog solve networks.pl -q 'round_trip(300, X)' --strategy unit --count

:- process(rail).
by_rail(N, X, Y) :- between(1, N, X), Y is X mod N + 1.
by_rail(N, X, Y) :- by_rail(N, X, Z), Y is Z mod N + 1.
rail_loop(N, X) :- by_rail(N, X, Y), X =:= Y.

:- process(road).
by_road(N, X, Y) :- between(1, N, X), Y is (X + 6) mod N + 1.
by_road(N, X, Y) :- by_road(N, X, Z), Y is (Z + 6) mod N + 1.
road_loop(N, X) :- by_road(N, X, Y), X =:= Y.

:- process(planner).
round_trip(N, X) :- rail_loop(N, X) & road_loop(N, X).
