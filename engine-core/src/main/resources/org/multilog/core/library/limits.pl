% Limits that a program sets on its own goals.

:- meta_predicate(call_with_depth_limit(0, ?, ?), call_with_inference_limit(0, ?, ?)).

% The machine calls this when the flag occurs_check is set and a binding would make a cycle.
'$occurs'(Variable-Term) :-
    current_prolog_flag(occurs_check, error),
    throw(error(occurs_check(Variable, Term), _)).

% The outer catch/3 is for a limit that is reached while another ball is on its way out.
call_with_inference_limit(Goal, Limit, Result) :-
    must_be(nonneg, Limit),
    '$inference_limit'(Outer),
    catch(catch(counted(Goal, Limit, Outer, Found), Ball, (restore(Outer), pass_on(Ball, Found))),
          inference_limit_exceeded,
          (restore(Outer), Found = inference_limit_exceeded)),
    Result = Found.

pass_on(Ball, Found) :- ( Ball == inference_limit_exceeded -> Found = Ball ; throw(Ball) ).

% Each solution has the whole limit. The inferences that lead to the goal and back are allowed for.
counted(Goal, Limit, Outer, Found) :-
    Most is Limit + 4,
    setup_call_cleanup('$limit_inferences'(0, Most, Outer), Goal, Last = true),
    (   Last == true -> !, restore(Outer), Found = !
    ;   ( restore(Outer), Found = true ; '$limit_inferences'(0, Most, Outer), fail )
    ).
counted(_, _, Outer, _) :- restore(Outer), fail.

% An outer limit that is used up leaves just enough for its own goal to end here.
restore(Outer) :- '$limit_inferences'(6, 0x7fffffffffffffff, Outer).

% The machine keeps no depth, so the goal is unfolded clause by clause.
call_with_depth_limit(Goal, Limit, Result) :-
    must_be(nonneg, Limit),
    duplicate_term(depth(Limit, 1), State),
    (   at_depth(1, State, Goal), arg(2, State, Result)
    ;   arg(2, State, Deepest), Deepest > Limit, Result = depth_limit_exceeded
    ).

at_depth(Depth, State, Goal) :-
    strip_module(Goal, Module, Plain),
    (   ( \+ callable(Plain) ; Plain = _:_ ) -> call(Goal)
    ;   is_construct(Plain) -> marked(Plain, Module, Depth, State, Body), call(Body)
    ;   Plain =.. [call, Closure|Added]
    ->  extended(Module:Closure, Added, Call), at_depth(Depth, State, Call)
    ;   reach(Depth, State),
        Next is Depth + 1,
        unfolded(Module, Plain, Next, State, Body),
        call(Body)
    ).

reach(Depth, State) :-
    State = depth(Limit, Deepest),
    ( Depth > Deepest -> nb_setarg(2, State, Depth) ; true ),
    Depth =< Limit.

% The clauses become one disjunction, so that a cut in one of them discards the others.
unfolded(Module, Goal, Depth, State, Body) :-
    (   Goal = call_with_depth_limit(_, _, _) -> Body = Module:Goal
    ;   '$resolvents'(Module:Goal, Clauses) -> alternatives(Clauses, Depth, State, Body)
    ;   '$meta_head'(Module:Goal, Head)
    ->  Goal =.. [Name|Arguments],
        Head =.. [_|Kinds],
        maplist(marked_argument(Module, Depth, State), Kinds, Arguments, Marked),
        Call =.. [Name|Marked],
        Body = Module:Call
    ;   Body = Module:Goal
    ).

alternatives([], _, _, fail).
alternatives([Unification-Body|Clauses], Depth, State, Goal) :-
    marked(Body, user, Depth, State, Marked),
    (   Clauses == [] -> Goal = (Unification, Marked)
    ;   Goal = (Unification, Marked ; Rest), alternatives(Clauses, Depth, State, Rest)
    ).

marked(Goal, Module, Depth, State, Marked) :-
    (   ( Goal == ! ; Goal == true ) -> Marked = Goal
    ;   nonvar(Goal), is_construct(Goal)
    ->  Goal =.. [Name|Goals],
        maplist(marked_argument(Module, Depth, State, 0), Goals, Inner),
        Marked =.. [Name|Inner]
    ;   Marked = 'library(limits):at_depth'(Depth, State, Module:Goal)
    ).

marked_argument(Module, Depth, State, Kind, Argument, Marked) :-
    ( Kind == 0 -> marked(Argument, Module, Depth, State, Marked) ; Marked = Argument ).

is_construct((_, _)).
is_construct((_ ; _)).
is_construct((_ -> _)).
is_construct((_ *-> _)).
is_construct(\+ _).

extended(Closure, Added, Module:Goal) :-
    strip_module(Closure, Module, Plain),
    must_be(callable, Plain),
    Plain =.. Own,
    append(Own, Added, All),
    Goal =.. All.
