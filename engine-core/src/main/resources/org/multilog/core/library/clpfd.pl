% Constraints over integers. This file has what nearly every model needs.

:- op(760, yfx, #<==>).
:- op(750, xfy, #==>).
:- op(750, yfx, #<==).
:- op(740, yfx, #\/).
:- op(730, yfx, #\).
:- op(720, yfx, #/\).
:- op(710, fy, #\).
:- op(700, xfx, [#=, #\=, #<, #>, #=<, #>=, in, ins, in_set]).
:- op(450, xfx, ..).

X #= Y :- '$fd_post'(X #= Y).
X #\= Y :- '$fd_post'(X #\= Y).
X #< Y :- '$fd_post'(X #< Y).
X #> Y :- '$fd_post'(X #> Y).
X #=< Y :- '$fd_post'(X #=< Y).
X #>= Y :- '$fd_post'(X #>= Y).

#\ P :- '$fd_post'(#\ P).
P #\ Q :- '$fd_post'(P #\ Q).
P #/\ Q :- '$fd_post'(P #/\ Q).
P #\/ Q :- '$fd_post'(P #\/ Q).
P #==> Q :- '$fd_post'(P #==> Q).
P #<== Q :- '$fd_post'(P #<== Q).
P #<==> Q :- '$fd_post'(P #<==> Q).

X in Domain :- '$fd_post'(X in Domain).
Xs ins Domain :- '$fd_ins'(Xs, Domain).

all_different(Xs) :- '$fd_global'(all_different(Xs)).
all_distinct(Xs) :- '$fd_global'(all_distinct(Xs)).

element(Index, Entries, Value) :-
    Entries ins inf..sup,
    '$fd_global'(element([Index, Value|Entries])).

sum(Xs, Relation, Expression) :-
    Xs ins inf..sup,
    added(Xs, 0, Sum),
    related(Relation, Sum, Expression).

scalar_product(Weights, Xs, Relation, Expression) :-
    Weights ins inf..sup,
    ( ground(Weights) -> Xs ins inf..sup ; instantiation_error(Weights) ),
    weighted(Weights, Xs, 0, Sum),
    related(Relation, Sum, Expression).

added([], Sum, Sum).
added([X|Xs], Before, Sum) :- added(Xs, Before + X, Sum).

weighted([], [], Sum, Sum).
weighted([Weight|Weights], [X|Xs], Before, Sum) :- weighted(Weights, Xs, Before + Weight * X, Sum).

related(Relation, Left, Right) :-
    (   var(Relation) -> instantiation_error(Relation)
    ;   comparison(Relation, _) -> Goal =.. [Relation, Left, Right], '$fd_post'(Goal)
    ;   domain_error(scalar_product_relation, Relation)
    ).

comparison(#=, =:=).
comparison(#\=, =\=).
comparison(#<, <).
comparison(#>, >).
comparison(#=<, =<).
comparison(#>=, >=).

transpose(Rows, Columns) :-
    ( is_list(Rows), lists(Rows) -> true ; must_be(list(list), Rows) ),
    ( Rows = [First|_] -> columns(First, Rows, Columns) ; Columns = [] ).

lists([]).
lists([Row|Rows]) :- is_list(Row), lists(Rows).

columns([], Rows, []) :- empty(Rows).
columns([_|More], Rows, [Column|Columns]) :- split(Rows, Column, Rests), columns(More, Rests, Columns).

empty([]).
empty([[]|Rows]) :- empty(Rows).

split([], [], []).
split([[X|Rest]|Rows], [X|Column], [Rest|Rests]) :- split(Rows, Column, Rests).

% Labelling

indomain(X) :- labeling([], [X]).

label(Xs) :- labeling([], Xs).

labeling(Options, Xs) :-
    '$fd_options'(Options, Xs, Objectives),
    optimise(Objectives, Xs, Options).

optimise([], Xs, Options) :- search(Xs, Options).
optimise([Expression|Others], Xs, Options) :-
    Cost #= Expression,
    ascending(Cost, Others, Xs, Options).

% The answers of the least cost, and then those of the next.
ascending(Cost, Others, Xs, Options) :-
    (   integer(Cost) -> optimise(Others, Xs, Options)
    ;   least(Cost, Xs, Options, Least),
        (   Cost = Least, optimise(Others, Xs, Options)
        ;   Cost #> Least, ascending(Cost, Others, Xs, Options)
        )
    ).

least(Cost, Xs, Options, Least) :-
    (   '$fd_network'([Cost|Xs], Network) -> '$fd_minimum'(Network, Xs, Options, Cost, Least)
    ;   first_cost(Cost, search(Xs, Options), First),
        improve(First, Cost, Xs, Options, Least)
    ).

improve(Known, Cost, Xs, Options, Least) :-
    (   first_cost(Cost, cheaper(Cost, Known, Xs, Options), Better)
    ->  improve(Better, Cost, Xs, Options, Least)
    ;   Least = Known
    ).

first_cost(Cost, Search, Value) :-
    findall(Cost, ( clpfd:Search -> must_be(integer, Cost) ), [Value]).

cheaper(Cost, Known, Xs, Options) :- Cost #< Known, search(Xs, Options).

% Choices are made here only until what is left can go to the flat solver.
search(Xs, Options) :-
    (   '$fd_select'(Xs, Options, Open, X)
    ->  (   '$fd_network'(Open, Network) -> '$fd_label'(Network, Open, Options)
        ;   divide(X, Options), search(Open, Options)
        )
    ;   true
    ).

divide(X, Options) :-
    '$fd_branches'(X, Options, First-Second),
    (   '$fd_post'(First)
    ;   '$fd_post'(Second),
        ( var(X), memberchk(enum, Options) -> divide(X, Options) ; true )
    ).

% A program's own propagators, which it adds as clauses of clpfd:run_propagator/2

make_propagator(Constraint, propagator(Constraint, _State)).

init_propagator(X, Propagator) :-
    (   var(X), arg(2, Propagator, State), var(State)
    ->  freeze(Changed, rerun(X, Propagator)),
        '$fd_global'(signal([X, Changed]))
    ;   true
    ).

rerun(X, Propagator) :- init_propagator(X, Propagator), trigger_once(Propagator).

trigger_once(propagator(Constraint, State)) :-
    ( var(State) -> clpfd:run_propagator(Constraint, State) ; true ).

kill(dead).

% Hooks

attr_unify_hook(Attribute, Value) :- '$fd_unify'(Attribute, Value).

attribute_goals(X) --> { '$fd_goals'(X, Goals) }, qualified(Goals).

qualified([]) --> [].
qualified([Goal|Goals]) --> [clpfd:Goal], qualified(Goals).

% A comparison tries plain arithmetic first:
%
%     X #= Y + 1    ( integer(Y), var(X) -> X is Y + 1
%                   ; integer(X), integer(Y) -> X =:= Y + 1
%                   ; '$fd_post'(X #= Y + 1) )
goal_expansion(Goal, Expanded) :-
    compound(Goal),
    compound_name_arguments(Goal, Relation, [Left, Right]),
    comparison(Relation, Comparison),
    guard(Left - Right, true, Known),
    Test =.. [Comparison, Left, Right],
    General = ( Known -> Test ; '$fd_post'(Goal) ),
    (   Relation == (#=)
    ->  assignment(Right, Left, General, Mirrored),
        assignment(Left, Right, Mirrored, Expanded)
    ;   Expanded = General
    ).

assignment(X, Expression, Otherwise, Goal) :-
    (   var(X)
    ->  guard(Expression, true, Known),
        Goal = ( Known, var(X) -> X is Expression ; Otherwise )
    ;   Goal = Otherwise
    ).

% Adds the tests under which is/2 gives an expression the value that a constraint would.
guard(Expression, Before, Tests) :-
    (   var(Expression) -> also(Before, integer(Expression), Tests)
    ;   integer(Expression) -> Tests = Before
    ;   defined(Expression, X, Y, Condition),
        guard(X, Before, First),
        guard(Y, First, Both),
        also(Both, Condition, Tests)
    ).

also(Before, Test, Tests) :-
    ( Test == true -> Tests = Before ; Before == true -> Tests = Test ; Tests = (Before, Test) ).

defined(X + Y, X, Y, true).
defined(X - Y, X, Y, true).
defined(X * Y, X, Y, true).
defined(min(X, Y), X, Y, true).
defined(max(X, Y), X, Y, true).
defined(-X, X, 0, true).
defined(abs(X), X, 0, true).
defined(X // Y, X, Y, Y =\= 0).
defined(X div Y, X, Y, Y =\= 0).
defined(X mod Y, X, Y, Y =\= 0).
defined(X rem Y, X, Y, Y =\= 0).
defined(X ^ Y, X, Y, Y >= 0).
defined(X /\ Y, X, Y, true).
defined(X \/ Y, X, Y, true).
defined(X xor Y, X, Y, true).
defined(X << Y, X, Y, true).
defined(X >> Y, X, Y, true).
