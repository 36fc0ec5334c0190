% Routes in a graph with a cycle, shortest first. The list of stops guards the recursion.
%   multilog solve routes.pl --strategy coalp -q 'route(a, d, Stops)' --limit 3

road(a, b).
road(b, a).
road(b, c).
road(c, d).

route(Place, Place, []).
route(From, To, [Next|Stops]) :- road(From, Next), route(Next, To, Stops).
