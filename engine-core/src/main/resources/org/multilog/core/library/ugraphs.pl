% Directed graphs as ordered lists of Vertex-Neighbours, where Neighbours is an ordered set.

vertices(Graph, Vertices) :- pairs_keys(Graph, Vertices).

edges(Graph, Edges) :- foldl(edges_from, Graph, Edges, []).

edges_from(From-Neighbours, Edges, Rest) :- foldl(edge(From), Neighbours, Edges, Rest).

edge(From, To, [From-To|Rest], Rest).

vertices_edges_to_ugraph(Vertices, Edges, Graph) :-
    pairs_keys_values(Edges, Sources, Targets),
    append([Vertices, Sources, Targets], Mentioned),
    sort(Mentioned, All),
    sort(Edges, Sorted),
    group_pairs_by_key(Sorted, Groups),
    adjacency(All, Groups, Graph).

adjacency([], _, []).
adjacency([Vertex|Vertices], Groups, [Vertex-Neighbours|Graph]) :-
    (   Groups = [From-Targets|Rest], From == Vertex -> Neighbours = Targets
    ;   Neighbours = [], Rest = Groups
    ),
    adjacency(Vertices, Rest, Graph).

neighbours(Vertex, [From-Targets|Graph], Neighbours) :-
    ( Vertex == From -> Neighbours = Targets ; neighbours(Vertex, Graph, Neighbours) ).

neighbors(Vertex, Graph, Neighbours) :- neighbours(Vertex, Graph, Neighbours).

add_vertices(Graph0, Vertices, Graph) :-
    vertices_edges_to_ugraph(Vertices, [], Added),
    ugraph_union(Graph0, Added, Graph).

add_edges(Graph0, Edges, Graph) :-
    vertices_edges_to_ugraph([], Edges, Added),
    ugraph_union(Graph0, Added, Graph).

ugraph_union(First, Second, Graph) :-
    append(First, Second, Both),
    vertices(Both, Vertices),
    edges(Both, Edges),
    vertices_edges_to_ugraph(Vertices, Edges, Graph).

del_vertices(Graph0, Vertices, Graph) :-
    sort(Vertices, Unwanted),
    convlist(without(Unwanted), Graph0, Graph).

without(Unwanted, Vertex-Neighbours, Vertex-Kept) :-
    \+ ord_memberchk(Vertex, Unwanted),
    ord_subtract(Neighbours, Unwanted, Kept).

del_edges(Graph0, Edges, Graph) :-
    sort(Edges, Unwanted),
    edges(Graph0, All),
    ord_subtract(All, Unwanted, Kept),
    with_edges(Graph0, Kept, Graph).

transpose_ugraph(Graph, Transposed) :-
    edges(Graph, Edges),
    transpose_pairs(Edges, Reversed),
    with_edges(Graph, Reversed, Transposed).

with_edges(Graph0, Edges, Graph) :-
    vertices(Graph0, Vertices),
    vertices_edges_to_ugraph(Vertices, Edges, Graph).

complement(Graph, Complement) :-
    vertices(Graph, Vertices),
    maplist(strangers(Vertices), Graph, Complement).

strangers(Vertices, Vertex-Neighbours, Vertex-Strangers) :-
    ord_add_element(Neighbours, Vertex, Known),
    ord_subtract(Vertices, Known, Strangers).

compose(First, Second, Graph) :-
    vertices(Second, Vertices),
    add_vertices(First, Vertices, Whole),
    list_to_assoc(Second, Index),
    maplist(step_on(Index), Whole, Graph).

step_on(Index, Vertex-Neighbours, Vertex-Targets) :-
    convlist(successors(Index), Neighbours, Sets),
    ord_union(Sets, Targets).

successors(Index, Vertex, Neighbours) :- get_assoc(Vertex, Index, Neighbours).

reachable(Vertex, Graph, Vertices) :-
    list_to_assoc(Graph, Index),
    closure(Index, Vertex-[Vertex], Vertex-Vertices).

transitive_closure(Graph, Closure) :-
    list_to_assoc(Graph, Index),
    maplist(closure(Index), Graph, Closure).

closure(Index, Vertex-Starts, Vertex-Reached) :-
    empty_assoc(None),
    foldl(visit(Index), Starts, None, Seen),
    assoc_to_keys(Seen, Reached).

visit(Index, Vertex, Seen0, Seen) :-
    (   get_assoc(Vertex, Seen0, _) -> Seen = Seen0
    ;   put_assoc(Vertex, Seen0, seen, Seen1),
        successors(Index, Vertex, Neighbours),
        foldl(visit(Index), Neighbours, Seen1, Seen)
    ).

% Takes vertices that no remaining edge enters, the last freed first. A cycle leaves some behind.
top_sort(Graph, Sorted) :-
    transpose_ugraph(Graph, Incoming),
    convlist(source, Incoming, Sources),
    list_to_assoc(Incoming, Predecessors),
    map_assoc(length, Predecessors, Counts),
    list_to_assoc(Graph, Index),
    take_free(Sources, Index, Counts, Order),
    same_length(Graph, Order),
    Sorted = Order.

source(Vertex-[], Vertex).

take_free([], _, _, []).
take_free([Vertex|Free0], Index, Counts0, [Vertex|Order]) :-
    successors(Index, Vertex, Neighbours),
    foldl(release, Neighbours, Free0-Counts0, Free-Counts),
    take_free(Free, Index, Counts, Order).

release(Vertex, Free0-Counts0, Free-Counts) :-
    get_assoc(Vertex, Counts0, Count0, Counts, Count),
    Count is Count0 - 1,
    ( Count =:= 0 -> Free = [Vertex|Free0] ; Free = Free0 ).
