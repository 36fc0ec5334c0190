% Taking qualified terms apart. A term without a qualifier comes from user.

:- meta_predicate(context_module(m), strip_module(m, ?, ?)).

strip_module(Term, Module, Plain) :- '$qualified'(Term, user, Module:Plain).

context_module(Scoped) :- '$qualified'(Scoped, user, Module:Module).

% Qualified has just the innermost qualifier of Term, or else Default.
'$qualified'(Term, Default, Qualified) :-
    (   nonvar(Term), Term = Module:Inner, atom(Module) -> '$qualified'(Inner, Module, Qualified)
    ;   Qualified = Default:Term
    ).
