% The points of an N by N grid on a circle modulo a prime. The join of the two coordinates is ground,
% and arithmetic discards most of it, so it runs in lanes.
%
%   multilog solve circles.pl -q 'on_circle(3000, X, Y)' --strategy unit --count --stats

coordinate(N, X) :- between(1, N, X).

on_circle(N, X, Y) :- coordinate(N, X), coordinate(N, Y), (X * X + Y * Y) mod 10007 =:= 5.
