% Aggregation over the solutions of a goal.

:- meta_predicate('$aggregate_all'(?, 0, ?), aggregate(?, ^, ?), aggregate(?, ?, ^, ?),
    aggregate_all(?, ?, 0, ?), foreach(0, 0)).

% aggregate_all/3 comes here for all but a count, a sum and an extreme, which take constant memory.
'$aggregate_all'(Spec, Goal, Result) :-
    (   nonvar(Spec), Spec = '$best'(Ranking, Order, Count, Expression, Template)
    ->  best(Ranking, Order, Count, Expression, Template, Goal, Result)
    ;   check_spec(Spec),
        findall(Spec, Goal, Instances),
        reduce(Spec, Instances, Result)
    ).

% What a host's minimize and maximize run. findall/3 keeps only the rows that may be among the best.
best(Ranking, Order, Count, Expression, Template, Goal, Best) :-
    findall('$ranked'(Key, Ranking, Template),
            ( call(Goal), Value is Expression, sort_key(Value, Key) ),
            Rows),
    sort(1, Order, Rows, Sorted),
    findall(Answer, limit(Count, member('$ranked'(_, _, Answer), Sorted)), Best).

% The standard order would put 1.0 before 1, where arithmetic has a tie.
sort_key(Value, Key) :-
    (   float(Value), abs(Value) < inf, Value =:= truncate(Value) -> Key is truncate(Value)
    ;   Key = Value
    ).

aggregate_all(Spec, Discriminator, Goal, Result) :-
    check_spec(Spec),
    findall(Discriminator-Spec, Goal, Pairs),
    sort(Pairs, Distinct),
    pairs_values(Distinct, Instances),
    reduce(Spec, Instances, Result).

aggregate(Spec, Goal, Result) :-
    check_spec(Spec),
    '$free_variables'(Spec, Goal, Plain, Free),
    (   Free == [], Spec == count
    ->  aggregate_all(count, Plain, Count), Count > 0, Result = Count
    ;   Free == [], extreme(Spec, Key, Order)
    ->  findall('$ranked'(Key, best(1, Order, first), Spec), Plain, Rows),
        maplist(arg(3), Rows, Instances),
        reduce(Spec, Instances, Result)
    ;   bagof(Spec, Goal, Instances),
        reduce(Spec, Instances, Result)
    ).

aggregate(Spec, Discriminator, Goal, Result) :-
    check_spec(Spec),
    setof(Discriminator-Spec, Goal, Pairs),
    pairs_values(Pairs, Instances),
    reduce(Spec, Instances, Result).

extreme(max(X), X, desc).
extreme(min(X), X, asc).
extreme(max(X, _), X, desc).
extreme(min(X, _), X, asc).

% A spec is one operation, or a compound term whose arguments all are.
check_spec(Spec) :-
    (   compound(Spec), \+ operation(Spec)
    ->  Spec =.. [_|Parts], maplist(check_operation, Parts)
    ;   check_operation(Spec)
    ).

check_operation(Spec) :-
    (   var(Spec) -> throw(error(instantiation_error, _))
    ;   operation(Spec) -> true
    ;   throw(error(domain_error(aggregate_template, Spec), _))
    ).

operation(bag(_)).
operation(set(_)).
operation(Spec) :- running(Spec, _).

% The operations that keep a running value, and the value that they start from.
running(count, 0).
running(sum(_), 0).
running(max(_), none).
running(min(_), none).
running(max(_, _), none).
running(min(_, _), none).

step(count, Count0, Count) :- Count is Count0 + 1.
step(sum(X), Sum0, Sum) :- Sum is Sum0 + X.
step(max(X), Max0, Max) :- ( Max0 == none -> Max is X ; Max is max(Max0, X) ).
step(min(X), Min0, Min) :- ( Min0 == none -> Min is X ; Min is min(Min0, X) ).
step(max(Expression, Witness), Best0, Best) :-
    X is Expression,
    ( Best0 = max(Max, _), X =< Max -> Best = Best0 ; Best = max(X, Witness) ).
step(min(Expression, Witness), Best0, Best) :-
    X is Expression,
    ( Best0 = min(Min, _), X >= Min -> Best = Best0 ; Best = min(X, Witness) ).

reduce(Spec, Instances, Result) :-
    (   running(Spec, Start) -> foldl(step, Instances, Start, Final), Final \== none, Result = Final
    ;   Spec = bag(_) -> maplist(arg(1), Instances, Result)
    ;   Spec = set(_) -> maplist(arg(1), Instances, Bag), sort(Bag, Result)
    ;   Spec =.. [Name|Parts],
        reduce_parts(Parts, 1, Instances, Results),
        Result =.. [Name|Results]
    ).

reduce_parts([], _, _, []).
reduce_parts([Part|Parts], Position, Instances, [Result|Results]) :-
    maplist(arg(Position), Instances, Column),
    reduce(Part, Column, Result),
    Next is Position + 1,
    reduce_parts(Parts, Next, Instances, Results).

% The instances of Goal share the variables that the generator does not mention.
foreach(Generator, Goal) :-
    term_variables(Generator, Varying),
    term_variables(Varying-Goal, All),
    append(Varying, Shared, All),
    findall(Shared-Goal, Generator, Instances),
    call_instances(Instances, Shared).

call_instances([], _).
call_instances([Shared-Goal|Instances], Shared) :- call(Goal), call_instances(Instances, Shared).
