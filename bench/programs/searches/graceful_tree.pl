% Graceful labellings of a tree: number the nodes 1..N so that no two edges
% have the same difference between their ends.
tree(spider, [A,B,C,D,E,F,G,H,I], [A-B,B-C,A-D,D-E,A-F,F-G,A-H,H-I]).
tree(comb, [A,B,C,D,E,F,G,H,I,J], [A-B,B-C,C-D,D-E,A-F,B-G,C-H,D-I,E-J]).

difference(X-Y, D) :- D is abs(X - Y).

graceful(Name, Nodes) :-
    tree(Name, Nodes, Edges),
    length(Nodes, N),
    numlist(1, N, Labels),
    Nodes = [Root|Others],
    select(Root, Labels, Rest),
    2 * Root =< N + 1,          % the rest are complements of these
    permutation(Rest, Others),
    maplist(difference, Edges, Differences),
    sort(Differences, Distinct),
    same_length(Distinct, Edges).
