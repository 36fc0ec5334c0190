% Which stations can be reached from which? The left recursion and the cycle both make SLD loop.
%
%   multilog solve connected.pl -q 'connected(a, Y)' --strategy unit

connected(X, Y) :- connected(X, Z), edge(Z, Y).
connected(X, Y) :- edge(X, Y).

edge(a, b).
edge(b, c).
edge(c, a).
edge(c, d).
