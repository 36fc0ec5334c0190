% Random models over every constraint, and their solutions by brute force.
% It has its own generator, so that another Prolog makes the same models from the same seeds.

:- use_module(library(clpfd)).

% fault(+Seed, -Fault): some way of solving a model disagrees with brute force.
fault(Seed, fault(Way, Model, Expected, Found)) :-
    model(Seed, Model),
    Model = model(Xs, Domains, Goals),
    findall(Xs, ( maplist(member, Xs, Domains), maplist(holds, Goals) ), All),
    way(Way),
    once(solved(Way, Model, All, Expected, Found)),
    Expected \== Found.

way(flat).
way(store).
way(domains_last).
way(unification).
way(count).
way(options(Selection, Order, Branching)) :-
    pick([leftmost, ff, ffc, min, max], Selection),
    pick([up, down], Order),
    pick([step, enum, bisect], Branching).
way(optimum).
way(extreme).

solved(flat, Model, All, All, Found) :- findall(Xs, ( post(Model, Xs), label(Xs) ), Found).
solved(store, Model, All, All, Found) :-
    findall(Xs, ( post(Model, Xs), maplist(watch, Xs), label(Xs) ), Found).
solved(domains_last, model(Xs, Domains, Goals), All, All, Found) :-
    (   memberchk(cumulative(_, _), Goals) -> Found = All
    ;   findall(Xs, ( maplist(call, Goals), maplist(among, Xs, Domains), label(Xs) ), Found)
    ).
solved(unification, Model, All, All, Found) :-
    Model = model(_, Domains, _),
    findall(Xs, ( post(Model, Xs), maplist(member, Values, Domains), Xs = Values ), Found).
solved(count, Model, All, Expected, Found) :-
    length(All, Expected),
    aggregate_all(count, ( post(Model, Xs), label(Xs) ), Found).
solved(options(Selection, Order, Branching), Model, All, All, Found) :-
    findall(Xs, ( post(Model, Xs), labeling([Selection, Order, Branching], Xs) ), Answers),
    msort(Answers, Found).
solved(optimum, Model, All, Expected, Found) :-
    findall(Key-[A,B,C|Rest], ( member([A,B,C|Rest], All), Cost is A - 2*B, Loss is -C, Key = Cost/Loss ), Keyed),
    keysort(Keyed, Sorted),
    pairs_values(Sorted, Expected),
    findall(Xs, ( post(Model, Xs), Xs = [X,Y,Z|_], labeling([min(X - 2*Y), max(Z)], Xs) ), Found).
solved(extreme, Model, All, Expected, Found) :-
    findall(Best, aggregate_all(max(B, [A,B,C]), member([A,B,C|_], All), Best), Expected),
    Model = model([X,Y,Z|_], _, _),
    findall(Best, aggregate_all(max(Y, [X,Y,Z]), ( post(Model, Xs), label(Xs) ), Best), Found).

post(model(Xs, Domains, Goals), Xs) :- maplist(among, Xs, Domains), maplist(call, Goals).

among(X, [First|Values]) :- foldl(joined, Values, First, Domain), X in Domain.

joined(Value, Domain, Domain \/ Value).

watch(X) :- freeze(X, true).

% Models

model(Seed, model(Xs, Domains, Goals)) :-
    nb_setval(state, Seed),
    % The scales reach the three forms of a flat domain, and then beyond 64 bits.
    pick([1, 1, 1, 1, 1, 23, 3000, 1000000007, 2000000000000000000], Scale),
    nb_setval(scale, Scale),
    from(3, 4, Size),
    length(Xs, Size),
    maplist(domain, Xs, Domains),
    from(1, 2, Count),
    length(Goals, Count),
    maplist(constraint(Xs), Goals).

from(Low, High, N) :-
    nb_getval(state, Before),
    After is (Before * 6364136223846793005 + 1442695040888963407) mod (1 << 64),
    nb_setval(state, After),
    N is Low + (After >> 33) mod (High - Low + 1).

pick(Items, Item) :- length(Items, Length), from(1, Length, Place), nth1(Place, Items, Item).

several(Low, High, Maker, Items) :- from(Low, High, Length), length(Items, Length), maplist(Maker, Items).

value(Value) :-
    pick([-3, -2, -1, 0, 0, 1, 1, 1, 2, 2, 3, 3, 4], Small),
    nb_getval(scale, Scale),
    pick([1, Scale], Factor),
    Value is Small * Factor.

domain(_, Domain) :- several(2, 6, value, Values), sort(Values, Domain).

operand(Xs, Operand) :- ( from(1, 5, 1) -> value(Operand) ; pick(Xs, Operand) ).

operands(Xs, Low, High, Operands) :- several(Low, High, operand(Xs), Operands).

comparison(Relation) :- pick([#=, #=, #\=, #<, #>, #=<, #>=], Relation).

expression(Xs, Depth, Expression) :-
    (   ( Depth =:= 0 ; from(1, 4, 1) ) -> operand(Xs, Expression)
    ;   pick([A+B, A+B, A+B, A-B, A-B, A*B, A*B, A//B, A div B, A mod B, A rem B, min(A,B), max(A,B),
              abs(A), -A, A^C, A^2, A/\B, A\/B, A xor B, \A, A<<C, A>>C, popcount(abs(A)),
              msb(abs(A)+1), lsb(abs(A)+1)], Expression),
        Deeper is Depth - 1,
        expression(Xs, Deeper, A),
        expression(Xs, Deeper, B),
        ( nb_getval(scale, 1) -> operand(Xs, C) ; from(-1, 3, C) )
    ).

formula(Xs, Depth, Formula) :-
    (   Depth =:= 0 -> pick([relation, relation, relation, relation, in, truth, tuples], Kind)
    ;   Kind = connective
    ),
    formula(Kind, Xs, Depth, Formula).

formula(relation, Xs, _, Formula) :-
    from(0, 2, Depth),
    expression(Xs, Depth, Left),
    expression(Xs, 1, Right),
    comparison(Relation),
    Formula =.. [Relation, Left, Right].
formula(in, Xs, _, X in Low..High \/ Other) :- pick(Xs, X), maplist(value, [Low, High, Other]).
formula(truth, _, _, Truth) :- from(0, 1, Truth).
formula(tuples, Xs, _, tuples_in([Tuple], Rows)) :-
    operands(Xs, 2, 2, Tuple),
    several(1, 30, several(2, 2, value), Rows).
formula(connective, Xs, Depth, Formula) :-
    pick([#\ P, P #/\ Q, P #\/ Q, P #\ Q, P #==> Q, P #<== Q, P #<==> Q], Formula),
    from(1, Depth, Drop),
    Deeper is Depth - Drop,
    formula(Xs, Deeper, P),
    formula(Xs, 0, Q).

constraint(Xs, Goal) :-
    pick([relation, relation, relation, relation, connective, connective, connective, reified, tuples,
          alias, distinct, sum, element, cardinality, circuit, cumulative, serialized, disjoint,
          lex, chain, automaton, zcompare], Kind),
    ( global(Kind, Xs, Goal) -> true ; formula(Kind, Xs, 2, Goal) ).

global(reified, Xs, ( Truth in 0..1, Truth #<==> Formula )) :- pick(Xs, Truth), formula(relation, Xs, 0, Formula).
global(alias, Xs, X = Y) :- pick(Xs, X), pick(Xs, Y).
global(distinct, Xs, Goal) :-
    several(0, 1, operand(Xs), More),
    append(More, Xs, Ys),
    pick([all_different(Ys), all_distinct(Ys)], Goal).
global(sum, Xs, Goal) :-
    same_length(Xs, Weights),
    maplist(from(-3, 3), Weights),
    comparison(Relation),
    expression(Xs, 1, Total),
    pick([sum(Xs, Relation, Total), scalar_product(Weights, Xs, Relation, Total)], Goal).
global(element, Xs, element(Index, Entries, Value)) :-
    pick(Xs, Index),
    operand(Xs, Value),
    pick([value, operand(Xs)], Maker),
    several(1, 4, Maker, Entries).
global(cardinality, Xs, global_cardinality(Ys, Pairs)) :-
    operands(Xs, 2, 3, Ys),
    several(2, 5, value, Values),
    list_to_set(Values, Keys),
    maplist(counted(Xs), Keys, Pairs).
global(circuit, Xs, circuit(Xs)).
global(cumulative, Xs, cumulative(Tasks, [limit(Limit)])) :- maplist(task(Xs), Xs, Tasks), from(1, 4, Limit).
global(serialized, Xs, serialized(Xs, Durations)) :- same_length(Xs, Durations), maplist(from(0, 2), Durations).
global(disjoint, Xs, disjoint2(Rectangles)) :- several(2, 3, rectangle(Xs), Rectangles).
global(lex, Xs, lex_chain(Lists)) :- several(2, 3, operands(Xs, 2, 2), Lists).
global(chain, Xs, chain(Xs, Relation)) :- pick([#=, #<, #>, #=<, #>=], Relation).
global(automaton, Xs, automaton(Xs, [source(0), sink(0), sink(1)], Arcs)) :-
    several(8, 16, arc, All),
    sort(1, @<, All, Deterministic),
    findall(arc(From, Symbol, To), member(From-Symbol-To, Deterministic), Arcs).
global(zcompare, Xs, ( zcompare(Order, X, Y), Order = Wanted )) :-
    operands(Xs, 2, 2, [X, Y]),
    pick([<, =, >], Wanted).

counted(Xs, Key, Key-Count) :- pick([_, _, _, 0, 1|Xs], Count).

task(Xs, Start, task(Start, Duration, _, Use, _)) :- pick([1, 1, 2, 2, 3, 1, 2|Xs], Duration), pick([1, 1, 1, 2, 0, 1, 2|Xs], Use).

rectangle(Xs, r(X, Width, Y, Height)) :- operands(Xs, 2, 2, [X, Y]), from(1, 3, Width), from(1, 3, Height).

arc(From-Symbol-To) :- from(0, 2, From), value(Symbol), from(0, 2, To).

% What each constraint means for integers

holds(1).
holds(#\ P) :- truth(P, 0).
holds(P #/\ Q) :- truth(P, A), truth(Q, B), A + B =:= 2.
holds(P #\/ Q) :- truth(P, A), truth(Q, B), A + B >= 1.
holds(P #\ Q) :- truth(P, A), truth(Q, B), A =\= B.
holds(P #==> Q) :- truth(P, A), truth(Q, B), A =< B.
holds(P #<== Q) :- holds(Q #==> P).
holds(P #<==> Q) :- truth(P, A), truth(Q, A).
holds(X #= Y) :- evaluated([X, Y], [A, B]), A =:= B.
holds(X #\= Y) :- evaluated([X, Y], [A, B]), A =\= B.
holds(X #< Y) :- evaluated([X, Y], [A, B]), A < B.
holds(X #=< Y) :- evaluated([X, Y], [A, B]), A =< B.
holds(X #> Y) :- holds(Y #< X).
holds(X #>= Y) :- holds(Y #=< X).
holds(X in Low..High \/ Other) :- once(( between(Low, High, X) ; X =:= Other )).
holds(tuples_in([Tuple], Rows)) :- memberchk(Tuple, Rows).
holds(X = X).
holds(all_different(Xs)) :- is_set(Xs).
holds(all_distinct(Xs)) :- is_set(Xs).
holds(sum(Xs, Relation, Total)) :- sum_list(Xs, Sum), related(Relation, Sum, Total).
holds(scalar_product(Weights, Xs, Relation, Total)) :-
    foldl(weighed, Weights, Xs, 0, Sum),
    related(Relation, Sum, Total).
holds(element(Index, Entries, Value)) :- between(1, 4, Index), nth1(Index, Entries, Value).
holds(global_cardinality(Xs, Pairs)) :-
    forall(member(X, Xs), memberchk(X-_, Pairs)),
    forall(member(Key-Count, Pairs), ( include(==(Key), Xs, Same), length(Same, Found), Count = Found )).
holds(circuit(Xs)) :- foldl(visit(Xs), Xs, Tour, 1, 1), is_set(Tour).
holds(cumulative(Tasks, [limit(Limit)])) :-
    forall(member(task(Time, Duration, _, Use, _), Tasks),
           ( Duration > 0, Use >= 0, foldl(load(Time), Tasks, 0, Load), Load =< Limit )).
holds(serialized(Starts, Durations)) :-
    pairs_keys_values(Tasks, Starts, Durations),
    forall(two(Tasks, S-D, T-E), apart(S, D, T, E)).
holds(disjoint2(Rectangles)) :-
    forall(two(Rectangles, r(X,W,Y,H), r(U,V,Z,G)), ( apart(X, W, U, V) ; apart(Y, H, Z, G) )).
holds(lex_chain(Lists)) :- msort(Lists, Lists).
holds(chain(Xs, Relation)) :- forall(nextto(X, Y, Xs), related(Relation, X, Y)).
holds(automaton(Xs, Nodes, Arcs)) :- foldl(follow(Arcs), Xs, 0, Last), memberchk(sink(Last), Nodes).
holds(( Truth in 0..1, Formula )) :- between(0, 1, Truth), holds(Formula).
holds(( zcompare(_, X, Y), _ = Order )) :- compare(Order, X, Y).

truth(Formula, Truth) :-
    ( integer(Formula) -> between(0, 1, Formula), Truth = Formula ; holds(Formula) -> Truth = 1 ; Truth = 0 ).

evaluated(Expressions, Values) :- maplist(evaluate, Expressions, Values).

% Fails where a function has no integer value.
evaluate(Expression, Value) :-
    (   integer(Expression) -> Value = Expression
    ;   Expression =.. [Name|Arguments],
        evaluated(Arguments, Values),
        Ground =.. [Name|Values],
        catch(Value is Ground, error(_, _), fail),
        integer(Value)
    ).

related(Relation, X, Y) :- Goal =.. [Relation, X, Y], holds(Goal).

weighed(Weight, X, Before, Sum) :- Sum is Before + Weight * X.

visit(Successors, _, Next, Node, Next) :- between(1, 4, Node), nth1(Node, Successors, Next).

load(Time, task(Start, Duration, _, Use, _), Before, Load) :-
    ( Start =< Time, Time < Start + Duration -> Load is Before + Use ; Load = Before ).

two(Items, First, Second) :- append(_, [First|Later], Items), member(Second, Later).

apart(S, D, T, E) :- ( S + D =< T -> true ; T + E =< S ).

follow(Arcs, Symbol, From, To) :- memberchk(arc(From, Symbol, To), Arcs).
