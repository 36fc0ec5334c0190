% Changing the sequence of a goal's solutions.

:- meta_predicate(call_nth(0, ?), counted(0, ?), distinct(0), distinct(?, 0),
    findnsols(?, ?, 0, ?), findnsols(?, ?, 0, ?, ?), group_by(?, ?, ^, ?), limit(?, 0),
    offset(?, 0), order_by(?, 0)).

limit(Count, Goal) :-
    (   Count == infinite -> call(Goal)
    ;   Count > 0,
        (   integer(Count), nonvar(Goal), Goal = order_by(Specs, Inner),
            predicate_property(Goal, implementation_module(system))
        ->  counted(ordered(Specs, Count, Inner), Nth)    % The others need not be kept.
        ;   counted(Goal, Nth)
        ),
        ( Nth =:= Count -> ! ; true )
    ).

offset(Count, Goal) :-
    ( Count >= 0 -> true ; domain_error(not_less_than_zero, Count) ),
    counted(Goal, Nth),
    Nth > Count.

call_nth(Goal, Nth) :-
    (   var(Nth) -> counted(Goal, Nth)
    ;   \+ integer(Nth) -> type_error(integer, Nth)
    ;   Nth < 1 -> domain_error(not_less_than_one, Nth)
    ;   counted(Goal, Nth) -> true
    ).

counted(Goal, Nth) :-
    Counter = counter(0),
    call(Goal),
    arg(1, Counter, Before),
    Count is Before + 1,
    nb_setarg(1, Counter, Count),
    Nth = Count.

distinct(Goal) :- distinct(Goal, Goal).

distinct(Witness, Goal) :-
    term_variables(Witness, Variables),
    '$variant_set'(Seen),
    call(Goal),
    '$variant_set_add'(Seen, Variables).

% The sorts are stable, so sorting on the last key first orders by them all.
order_by(Specs, Goal) :- ordered(Specs, all, Goal).

ordered(Specs, Count, Goal) :-
    must_be(list, Specs),
    maplist(direction, Specs, Orders),
    term_variables(Goal, Variables),
    Row =.. [row,Variables|Specs],
    (   integer(Count), Specs = [First|Later]
    ->  First =.. [Direction, Key],
        ( Later == [] -> Ties = first ; Ties = any ),
        findall('$ranked'(Key, best(Count, Direction, Ties), Row), Goal, Ranked),
        maplist(arg(3), Ranked, Rows)
    ;   findall(Row, Goal, Rows)
    ),
    sort_columns(Orders, 2, Rows, Sorted),
    member(Next, Sorted),
    arg(1, Next, Variables).

direction(Spec, Order) :-
    (   var(Spec) -> instantiation_error(Spec)
    ;   Spec = asc(_) -> Order = (@=<)
    ;   Spec = desc(_) -> Order = (@>=)
    ;   domain_error(order_specifier, Spec)
    ).

sort_columns([], _, Rows, Rows).
sort_columns([Order|Orders], Column, Rows, Sorted) :-
    Next is Column + 1,
    sort_columns(Orders, Next, Rows, ByLaterKeys),
    sort(Column, Order, ByLaterKeys, Sorted).

group_by(By, Template, Goal, Bag) :-
    term_variables(By, Grouping),
    term_variables(Grouping-Goal, All),
    append(Grouping, Others, All),
    Quantified = Others^Goal,
    bagof(Template, Quantified, Bag).

findnsols(Count, Template, Goal, Chunk) :- findnsols(Count, Template, Goal, Chunk, []).

% Solutions wait in a row that doubles when it is full, since nb_setarg/3 copies what it stores.
findnsols(Count, Template, Goal, Chunk, Tail) :-
    must_be(integer, Count),
    ( Count >= 0 -> true ; domain_error(not_less_than_zero, Count) ),
    Buffer = buffer(0, row(_)),
    copy_term(Template-Goal, Item-Search),
    (   Count > 0,
        call_cleanup(Search, Last = true),
        store(Buffer, Item, Stored),
        Stored =:= Count,
        ( Last == true -> ! ; true )
    ;   true
    ),
    Buffer = buffer(Size, Row),
    findall(X, ( between(1, Size, Index), arg(Index, Row, X) ), Found, Tail),
    nb_setarg(1, Buffer, 0),
    Chunk = Found.

store(Buffer, X, Size) :-
    Buffer = buffer(Before, Full),
    Size is Before + 1,
    (   functor(Full, _, Before)
    ->  Full =.. [row|Xs], append(Xs, Xs, Twice), Longer =.. [row|Twice],
        nb_setarg(2, Buffer, Longer)
    ;   true
    ),
    arg(2, Buffer, Row),
    nb_setarg(Size, Row, X),
    nb_setarg(1, Buffer, Size).
