% Functions that a program defines as predicates, with the value last. They are replaced as clauses
% are read, so they must be declared before they are used.
%
%     :- arithmetic_function(twice/1).
%     X is twice(Y + 1) + 1.            A is Y + 1, twice(A, V), X is V + 1.

term_expansion((:- arithmetic_function(Name/Arity)), []) :-
    prolog_load_context(module, Module),
    functor(Function, Name, Arity),
    assertz('$function'(Function, Module)).

goal_expansion(Goal, (Calls, Plain)) :-
    compound(Goal),
    compound_name_arguments(Goal, Name, [Left0,Right0]),
    (   Name == (is) -> Left = Left0, Middle = Calls
    ;   memberchk(Name, [=:=,=\=,<,=<,>,>=]), lifted(Left0, Left, Calls, Middle)
    ),
    lifted(Right0, Right, Middle, true),
    Calls \== true,
    Plain =.. [Name,Left,Right].

% The last two arguments are a conjunction and its open end.
lifted(Expression, Plain, Calls, Later) :-
    (   \+ callable(Expression) -> Plain = Expression, Calls = Later
    ;   Expression =.. [Name|Arguments],
        foldl(lifted, Arguments, Operands, Calls, Middle),
        prolog_load_context(module, Module),
        ( declared(Expression, Module, Owner) -> called(Owner, Name, Operands, Plain, Middle, Later)
        ; Plain =.. [Name|Operands], Middle = Later
        )
    ).

declared(Expression, Module, Owner) :-
    functor(Expression, Name, Arity),
    functor(Function, Name, Arity),
    ( Owner = Module ; Owner = user ),
    clause('$function'(Function, Owner), true).

called(Module, Name, Operands, Value, Calls, Later) :-
    foldl(evaluated, Operands, Values, Calls, (once(Module:Goal), Later)),
    append(Values, [Value], Arguments),
    Goal =.. [Name|Arguments].

evaluated(Operand, Value, (Value is Operand, Later), Later).
