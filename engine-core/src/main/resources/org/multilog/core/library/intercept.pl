% Signals, which are handled where they are sent: unlike an exception, one unwinds nothing.

:- meta_predicate(intercept(0, ?, 0), intercept(0, ?, 1, ?), intercept_all(?, 0, ?, ?),
    nb_intercept_all(?, 0, ?, ?)).

intercept(Goal, Ball, Handler) :- with_handler(handler(Ball, Handler, []), Goal).

intercept(Goal, Ball, Handler, Argument) :- with_handler(handler(Ball, Handler, [Argument]), Goal).

intercept_all(Template, Goal, Ball, List) :-
    Bag = bag([]),
    intercept(Goal, Ball, intercept:add(Template), Bag),
    Bag = bag(Reversed),
    reverse(Reversed, List).

nb_intercept_all(Template, Goal, Ball, List) :-
    flag('$signal_bags', Key, Key + 1),
    call_cleanup(( intercept(Goal, Ball, assertz('$signal'(Key, Template))),
                   findall(Item, clause('$signal'(Key, Item), true), List)
                 ),
                 retractall('$signal'(Key, _))).

add(Item, Bag) :- Bag = bag(Items), setarg(1, Bag, [Item|Items]).

with_handler(Handler, Goal) :-
    handlers(Outer),
    b_setval('$signal_handlers', [Handler|Outer]),
    call(Goal),
    b_setval('$signal_handlers', Outer).

handlers(Handlers) :- ( nb_current('$signal_handlers', Now) -> Handlers = Now ; Handlers = [] ).

send_signal(Signal) :- send(Signal, throw(error(unintercepted_signal(Signal), _))).

send_silent_signal(Signal) :- send(Signal, true).

% A handler runs on a copy, and sees only the handlers outside it.
send(Signal, Otherwise) :-
    handlers(All),
    (   append(_, [handler(Ball, Goal, Arguments)|Outer], All), copy_term(Ball-Goal, Signal-Copy)
    ->  b_setval('$signal_handlers', Outer),
        apply(Copy, Arguments),
        b_setval('$signal_handlers', All)
    ;   call(Otherwise)
    ).
