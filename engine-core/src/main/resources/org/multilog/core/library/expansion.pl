% Term and goal expansion. The loader finds the hooks that apply in a module.

expand_term(Term, Expanded) :-
    prolog_load_context(module, Module),
    '$expand_term'(Module, Term, Result),
    Expanded = Result.

expand_goal(Goal, Expanded) :-
    prolog_load_context(module, Module),
    expand_body(Module, Goal, Result),
    Expanded = Result.

% Each hook gets what the one before it has made.
'$expand_term'(Module, Term, Expanded) :-
    '$expansion_hooks'(Module, term_expansion, Hooks),
    foldl(apply_hook, Hooks, Term, Rewritten),
    (   is_list(Rewritten) -> maplist(expand_clause(Module), Rewritten, Expanded)
    ;   expand_clause(Module, Rewritten, Expanded)
    ).

apply_hook(Hook, Term, Rewritten) :-
    (   var(Term) -> Rewritten = Term
    ;   is_list(Term) -> foldl(apply_to_element(Hook), Term, Rewritten, [])
    ;   call(Hook, Term, Result) -> Rewritten = Result
    ;   Rewritten = Term
    ).

apply_to_element(Hook, Term, Terms, Rest) :-
    apply_hook(Hook, Term, Result),
    ( is_list(Result) -> append(Result, Rest, Terms) ; Terms = [Result|Rest] ).

expand_clause(Module, Term, Clause) :-
    (   var(Term) -> Clause = Term
    ;   Term = (_ --> _) -> dcg_translate_rule(Term, Rule), expand_clause(Module, Rule, Clause)
    ;   Term = (Head :- Body) -> Clause = (Head :- New), expand_body(Module, Body, New)
    ;   Term = (Left => Body)
    ->  Clause = (NewLeft => New), expand_guard(Module, Left, NewLeft), expand_body(Module, Body, New)
    ;   Term = (:- Body) -> Clause = (:- New), expand_body(Module, Body, New)
    ;   Term = Other:Inner, atom(Other) -> Clause = Other:New, expand_clause(Other, Inner, New)
    ;   Clause = Term
    ).

expand_guard(Module, Left, New) :-
    (   nonvar(Left), Left = (Head, Guard) -> New = (Head, Test), expand_body(Module, Guard, Test)
    ;   New = Left
    ).

expand_body(Module, Body, Expanded) :-
    '$expansion_hooks'(Module, goal_expansion, Hooks),
    ( Hooks == [] -> Expanded = Body ; expand(Body, in(Module, Hooks, []), Expanded) ).

% Done holds the goals whose expansions led here, so that a hook may keep the goal that it wraps.
expand(Goal, Context, Expanded) :-
    Context = in(Module, Hooks, Done),
    (   \+ callable(Goal) -> Expanded = Goal
    ;   Goal = Other:Inner
    ->  ( atom(Other) -> Expanded = Other:New, expand_body(Other, Inner, New) ; Expanded = Goal )
    ;   \+ ( member(Earlier, Done), Earlier == Goal ),
        member(Hook, Hooks),
        is_heeded(Hook, Module, Goal),
        call(Hook, Goal, Next),
        Next \== Goal
    ->  expand(Next, in(Module, Hooks, [Goal|Done]), Expanded)
    ;   '$meta_head'(Module:Goal, Head)
    ->  compound_name_arguments(Goal, Name, Arguments),
        Head =.. [_|Kinds],
        maplist(expand_argument(Context), Kinds, Arguments, NewArguments),
        compound_name_arguments(Expanded, Name, NewArguments)
    ;   Expanded = Goal
    ).

% A bundled library has no say over a predicate that the program defines.
is_heeded(Hook, Module, Goal) :-
    ( sub_atom(Hook, 0, _, _, 'library(') -> '$is_ours'(Module:Goal) ; true ).

expand_argument(Context, Kind, Argument, Expanded) :-
    (   Kind == 0 -> expand(Argument, Context, Expanded)
    ;   Kind == (^) -> expand_quantified(Argument, Context, Expanded)
    ;   Expanded = Argument
    ).

% The variables that an expansion brings in are not free variables of a bagof/3.
expand_quantified(Goal, Context, Expanded) :-
    (   nonvar(Goal), Goal = Variables^Inner
    ->  Expanded = Variables^New, expand_quantified(Inner, Context, New)
    ;   expand(Goal, Context, New),
        term_variables(Goal, Old),
        term_variables(Old-New, All),
        append(Old, Added, All),
        ( Added == [] -> Expanded = New ; Expanded = Added^New )
    ).
