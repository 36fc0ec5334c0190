% The global constraints of library(clpfd). Some have a propagator, and the rest are decomposed.

:- use_module(library(clpfd)).

tuples_in(Tuples, Relation) :- '$fd_global'(tuples_in(Tuples, Relation)).

circuit(Successors) :-
    all_distinct(Successors),
    ( Successors == [] -> true ; '$fd_global'(circuit(Successors)) ).

global_cardinality(Xs, Pairs) :- global_cardinality(Xs, Pairs, []).

global_cardinality(Xs, Pairs, Options) :-
    Xs ins inf..sup,
    must_be(list, Pairs),
    must_be(list, Options),
    maplist(counted_key, Pairs, Keys),
    ( is_set(Keys) -> true ; domain_error(gcc_unique_key_pairs, Pairs) ),
    keysort(Pairs, Sorted),
    pairs_keys_values(Sorted, Ascending, Counts),
    append(Xs, Counts, Arguments),
    '$fd_global'(global_cardinality(Arguments, Ascending)),
    length(Xs, Length),
    sum(Counts, #=, Length),
    (   memberchk(cost(Cost, Matrix), Options)
    ->  maplist(assignment_cost(Keys), Xs, Matrix, Costs),
        sum(Costs, #=, Cost)
    ;   true
    ).

counted_key(Pair, Key) :-
    ( Pair = Key-_ -> must_be(integer, Key) ; domain_error(gcc_pair, Pair) ).

assignment_cost(Keys, X, Row, Cost) :- element(Place, Keys, X), element(Place, Row, Cost).

chain(Xs, Relation) :-
    Xs ins inf..sup,
    (   var(Relation) -> instantiation_error(Relation)
    ;   memberchk(Relation, [#=, #<, #>, #=<, #>=]) -> neighbours(Xs, Pairs), maplist(relate(Relation), Pairs)
    ;   domain_error(chain_relation, Relation)
    ).

relate(Relation, X-Y) :- Goal =.. [Relation, X, Y], '$fd_post'(Goal).

neighbours([], []).
neighbours([X|Xs], Pairs) :- foldl(neighbour, Xs, Pairs, X, _).

neighbour(X, Previous-X, Previous, X).

lex_chain(Lists) :-
    must_be(list(list), Lists),
    maplist(integers, Lists),
    neighbours(Lists, Pairs),
    maplist(lex_pair, Pairs).

integers(Xs) :- Xs ins inf..sup.

lex_pair(Xs-Ys) :- foldl(lex_place, Xs, Ys, 1, 1).

% The lists are in order from here on if X is less, or if it is equal and their tails are in order.
lex_place(X, Y, Ordered, TailsOrdered) :-
    TailsOrdered in 0..1,
    Ordered #<==> X #< Y + TailsOrdered.

zcompare(Order, A, B) :-
    (   integer(A), integer(B) -> compare(Found, A, B), Order = Found
    ;   [A, B] ins inf..sup,
        (   nonvar(Order) -> ordered(Order, A, B)
        ;   freeze(Order, ordered(Order, A, B)),
            maplist(order_if(Order), [<, =, >], [A #< B, A #= B, A #> B])
        )
    ).

ordered(<, A, B) :- A #< B.
ordered(=, A, B) :- A #= B.
ordered(>, A, B) :- A #> B.

order_if(Order, Name, Relation) :-
    Holds #<==> Relation,
    freeze(Holds, order_found(Holds, Name, Order)).

order_found(0, _, _).
order_found(1, Order, Order).

% Scheduling and packing

serialized(Starts, Durations) :-
    integers(Starts),
    must_be(list(integer), Durations),
    pairs_keys_values(Tasks, Starts, Durations),
    each_pair(Tasks, tasks).

disjoint2(Rectangles) :-
    must_be(list, Rectangles),
    maplist(rectangle, Rectangles, Sides),
    each_pair(Sides, rectangles).

rectangle(Rectangle, (X-Width)/(Y-Height)) :-
    (   compound_name_arguments(Rectangle, _, [X, Width, Y, Height]) -> integers([X, Width, Y, Height])
    ;   domain_error(rectangle, Rectangle)
    ).

each_pair([], _).
each_pair([Item|Items], Kind) :- maplist(apart(Kind, Item), Items), each_pair(Items, Kind).

apart(tasks, S-D, T-E) :- S + D #=< T #\/ T + E #=< S.
apart(rectangles, (X-W)/(Y-H), (U-V)/(Z-G)) :-
    X + W #=< U #\/ U + V #=< X #\/ Y + H #=< Z #\/ Z + G #=< Y.

cumulative(Tasks) :- cumulative(Tasks, []).

cumulative(Tasks, Options) :-
    must_be(list, Tasks),
    must_be(list, Options),
    (   Options == [] -> Limit = 1
    ;   Options = [limit(Limit)] -> must_be(integer, Limit)
    ;   domain_error(cumulative_options_empty_or_limit, Options)
    ),
    foldl(task(Limit), Tasks, Arguments, []),
    '$fd_global'(cumulative(Arguments, Limit)).

task(Limit, task(Start, Duration, End, Use, _), [Start, Duration, End, Use|Rest], Rest) :-
    Duration #> 0,
    Use in 0..Limit,
    End #= Start + Duration,
    ( ( fd_size(Start, sup) ; fd_size(End, sup) ) -> instantiation_error(Start) ; true ).

% Automata

automaton(Signature, Nodes, Arcs) :- automaton(_, _, Signature, Nodes, Arcs, [], [], _).

% Each symbol takes one of the numbered arcs, which a table ties to the states before and after it.
automaton(Sequence, Template, Signature, Nodes, Arcs, Counters, Initials, Finals) :-
    maplist(must_be(list), [Signature, Nodes, Arcs, Counters, Initials]),
    ( var(Sequence) -> Sequence = Signature ; must_be(list, Sequence) ),
    maplist(arc_with_updates(Counters), Arcs, Full),
    node_numbers(Nodes, Full, Numbers),
    findall([Arc, From, Symbol, To], numbered_arc(Full, Numbers, Arc, From, Symbol, To), Table),
    foldl(transition, Signature, Transitions, First, Last),
    among_nodes(source, Nodes, Numbers, First),
    among_nodes(sink, Nodes, Numbers, Last),
    tuples_in(Transitions, Table),
    (   Counters == [] -> Finals = []
    ;   foldl(count_step(Template-Counters-Full), Sequence, Transitions, Initials, Finals)
    ).

arc_with_updates(Counters, Arc, Full) :-
    (   var(Arc) -> instantiation_error(Arc)
    ;   Arc = arc(From, Symbol, To) -> Full = arc(From, Symbol, To, Counters)
    ;   Arc = arc(_, _, _, _) -> Full = Arc
    ;   domain_error(automaton_arc, Arc)
    ).

node_numbers(Nodes, Arcs, Numbers) :-
    findall(Node, mentioned(Nodes, Arcs, Node), Mentioned),
    sort(Mentioned, Names),
    findall(Name-Number, nth0(Number, Names, Name), Pairs),
    list_to_assoc(Pairs, Numbers).

mentioned(Nodes, _, Node) :- member(Marked, Nodes), arg(1, Marked, Node).
mentioned(_, Arcs, Node) :- member(arc(From, _, To, _), Arcs), member(Node, [From, To]).

numbered_arc(Arcs, Numbers, Arc, From, Symbol, To) :-
    nth1(Arc, Arcs, arc(Source, Symbol, Target, _)),
    get_assoc(Source, Numbers, From),
    get_assoc(Target, Numbers, To).

transition(Symbol, [_Arc, From, Symbol, To], From, To).

among_nodes(Kind, Nodes, Numbers, State) :-
    Marked =.. [Kind, Node],
    findall([Number], ( member(Marked, Nodes), get_assoc(Node, Numbers, Number) ), Rows),
    tuples_in([[State]], Rows).

count_step(Automaton, Element, [Arc|_], Before, After) :-
    copy_term_nat(Automaton, Element-Before-Arcs),
    maplist(arg(4), Arcs, ByArc),
    transpose(ByArc, ByCounter),
    maplist(updated(Arc), ByCounter, After).

updated(Arc, Expressions, Value) :-
    maplist(#=, Values, Expressions),
    element(Arc, Values, Value).
