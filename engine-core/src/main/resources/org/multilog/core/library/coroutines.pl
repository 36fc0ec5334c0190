% Goals that wait for bindings.

:- meta_predicate(freeze(?, 0), when(?, 0)).

% The machine calls this when it has bound a variable with these attributes.
'$wake'([], _).
'$wake'(att(Module, Attribute, Rest), Value) :-
    (   Module == freeze -> thaw(Attribute, Value)
    ;   Module == when -> reverse(Attribute, Waiting), maplist(resume, Waiting)
    ;   user:attr_unify_hook(Attribute, Value)
    ),
    '$wake'(Rest, Value).

freeze(Variable, Goal) :-
    (   nonvar(Variable) -> call(Goal)
    ;   get_attr(Variable, freeze, Earlier) -> put_attr(Variable, freeze, Earlier+[Goal])
    ;   put_attr(Variable, freeze, [Goal])
    ).

% The attribute is a tree of goals joined by +, so that adding and merging take constant time.
thaw(Goals, Value) :-
    (   nonvar(Value) -> call_frozen(Goals)
    ;   get_attr(Value, freeze, Earlier) -> put_attr(Value, freeze, Earlier+Goals)
    ;   put_attr(Value, freeze, Goals)
    ).

call_frozen([Goal]) :- call(Goal).
call_frozen(First+Second) :- call_frozen(First), call_frozen(Second).

frozen(Term, Goal) :-
    term_variables(Term, Variables),
    foldl(delayed_goals, Variables, Found, []),
    list_to_set(Found, Goals),
    conjunction(Goals, Goal).

copy_term(Term, Copy, Goals) :-
    term_attvars(Term, Variables),
    foldl(delayed_goals, Variables, Found, []),
    list_to_set(Found, Delayed),
    copy_term(Term-Delayed, Copy-Goals).

% A delayed goal can mention further variables with goals of their own.
term_attvars(Term, Variables) :-
    term_variables(Term, All),
    include(attvar, All, Direct),
    foldl(delayed_goals, Direct, Goals, []),
    term_variables(Direct-Goals, Reached),
    include(attvar, Reached, Wider),
    ( same_length(Direct, Wider) -> Variables = Direct ; term_attvars(Wider, Variables) ).

delayed_goals(Variable, Goals, Rest) :-
    ( get_attr(Variable, freeze, Tree) -> frozen_goals(Tree, Variable, Goals, More) ; Goals = More ),
    ( get_attr(Variable, when, Waiting) -> foldl(waiting_goal, Waiting, More, Rest) ; More = Rest ).

frozen_goals([Goal], Variable, [freeze(Variable, user:Goal)|Rest], Rest).
frozen_goals(First+Second, Variable, Goals, Rest) :-
    frozen_goals(First, Variable, Goals, More),
    frozen_goals(Second, Variable, More, Rest).

waiting_goal(waiting(Resumed, Goal), Goals, Rest) :-
    ( var(Resumed) -> Goals = [Goal|Rest] ; Goals = Rest ).

conjunction([], true).
conjunction([Goal|Goals], Conjunction) :-
    ( Goals == [] -> Conjunction = Goal ; Conjunction = (Goal, Rest), conjunction(Goals, Rest) ).

% The terms can only become equal once their first difference is bound, so only that is watched.
dif(Left, Right) :-
    Left \== Right,
    (   unifiable(Left, Right, [Variable = Value|_])
    ->  ( var(Value) -> Watched = [Variable, Value] ; Watched = [Variable] ),
        wait(Watched, dif(Left, Right))
    ;   true
    ).

when(Condition, Goal) :-
    check_condition(Condition, []),
    ( blockers(Condition, Watched) -> wait(Watched, when(Condition, Goal)) ; call(Goal) ).

check_condition(Condition, Enclosing) :-
    (   var(Condition) -> throw(error(instantiation_error, _))
    ;   member(Outer, Enclosing), same_term(Outer, Condition) -> type_error(expression, Condition)
    ;   ( Condition = (First, Second) ; Condition = (First ; Second) )
    ->  Path = [Condition|Enclosing], check_condition(First, Path), check_condition(Second, Path)
    ;   ( Condition = nonvar(_) ; Condition = ground(_) ; Condition = ?=(_, _) ) -> true
    ;   throw(error(domain_error(when_condition, Condition), _))
    ).

% Variables of which one must be bound before the condition holds. Fails if it holds already.
blockers(nonvar(Term), [Term]) :- var(Term).
blockers(ground(Term), [Variable]) :- term_variables(Term, [Variable|_]).
blockers(?=(Left, Right), Variables) :-
    unifiable(Left, Right, Equations),
    Equations \== [],
    term_variables(Equations, Variables).
blockers((First, Second), Variables) :-
    ( blockers(First, Variables) -> true ; blockers(Second, Variables) ).
blockers((First ; Second), Variables) :-
    blockers(First, Some),
    blockers(Second, Others),
    term_variables(Some-Others, Variables).

% Whichever variable is bound first resumes the goal; the shared mark keeps the others from it.
wait(Variables, Goal) :- maplist(add_waiting(waiting(_, Goal)), Variables).

add_waiting(Waiting, Variable) :-
    ( get_attr(Variable, when, Earlier) -> drop_resumed(Earlier, Kept) ; Kept = [] ),
    put_attr(Variable, when, [Waiting|Kept]).

drop_resumed(All, Kept) :-
    ( All = [waiting(Resumed, _)|Rest], nonvar(Resumed) -> drop_resumed(Rest, Kept) ; Kept = All ).

resume(waiting(Resumed, Goal)) :- ( var(Resumed) -> Resumed = true, retry(Goal) ; true ).

retry(dif(Left, Right)) :- dif(Left, Right).
retry(when(Condition, Goal)) :- when(Condition, Goal).
