% Goals that wait for bindings.

:- meta_predicate(freeze(?, :), when(?, :)).

% The machine calls this when it has bound a variable with these attributes.
'$wake'([], _).
'$wake'(att(Module, Attribute, Rest), Value) :-
    (   Module == freeze -> thaw(Attribute, Value)
    ;   Module == when -> reverse(Attribute, Waiting), maplist(resume, Waiting)
    ;   Module:attr_unify_hook(Attribute, Value)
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
    '$residual_goals'(Term, Goals),
    conjunction(Goals, Goal).

% The goals are found inside findall/3, since attribute_goals//1 may bind or mark what it shows.
copy_term(Term, Copy, Goals) :-
    term_attvars(Term, Variables),
    (   Variables == [] -> copy_term_nat(Term, Copy), Goals = []
    ;   findall(Plain, (pending_goals(Variables, Found), copy_term_nat(Term-Found, Plain)), All),
        All = [Copy-Goals]
    ).

% The same goals, over the variables of Term itself.
'$residual_goals'(Term, Goals) :-
    term_attvars(Term, Constrained),
    maplist(get_attrs, Constrained, Attributes),
    term_variables(Term-Attributes, Variables),
    copy_term(Variables, Copies, Goals),
    maplist(restore, Copies, Variables).

restore(Copy, Variable) :- ( var(Copy) -> Copy = Variable ; true ).

term_attvars(Term, Variables) :-
    '$attributed_variables'(Term, All),
    exclude(is_settled, All, Variables).

% A goal stays on its variables after another has resumed it or has made it certain.
is_settled(Variable) :-
    get_attrs(Variable, att(when, Waiting, [])),
    \+ ( member(Each, Waiting), is_pending(Each) ).

is_pending(waiting(Resumed, Goal)) :-
    var(Resumed),
    ( Goal = dif(Left, Right) -> unifiable(Left, Right, _) ; true ).

pending_goals(Variables, Goals) :- foldl(variable_goals, Variables, Goals, []), !.

variable_goals(Variable, Goals, Rest) :-
    (   get_attrs(Variable, Attributes) -> module_goals(Attributes, Variable, Goals, Rest)
    ;   Goals = Rest
    ).

module_goals([], _, Rest, Rest).
module_goals(att(Module, Value, Others), Variable, Goals, Rest) :-
    (   Module == freeze -> frozen_goals(Value, Variable, Goals, More)
    ;   Module == when -> reverse(Value, Waiting), foldl(waiting_goal, Waiting, Goals, More)
    ;   predicate_property(Module:attribute_goals(_, _, _), defined),
        Module:attribute_goals(Variable, Goals, More)
    ->  true
    ;   Goals = [put_attr(Variable, Module, Value)|More]
    ),
    module_goals(Others, Variable, More, Rest).

frozen_goals([Goal], Variable, [freeze(Variable, Qualified)|Rest], Rest) :-
    '$qualified'(Goal, user, Qualified).
frozen_goals(First+Second, Variable, Goals, Rest) :-
    frozen_goals(First, Variable, Goals, More),
    frozen_goals(Second, Variable, More, Rest).

% Marking it as resumed shows a goal once, however many variables it waits on.
waiting_goal(Waiting, Goals, Rest) :-
    (   is_pending(Waiting) -> Waiting = waiting(true, Goal), shown(Goal, Shown), Goals = [Shown|Rest]
    ;   Goals = Rest
    ).

shown(dif(Left, Right), dif(Left, Right)).
shown(when(Condition, Goal), when(Condition, Qualified)) :- '$qualified'(Goal, user, Qualified).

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
