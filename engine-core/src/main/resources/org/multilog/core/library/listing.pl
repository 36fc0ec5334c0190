% The program's clauses as they were written.

:- meta_predicate(listing(m), nth_clause(m, ?, ?), rule(m, ?), rule(m, ?, ?)).

listing :- listing(_).

listing(Specification) :-
    strip_module(Specification, Module, Plain),
    (   is_list(Plain) -> forall(member(Each, Plain), listing(Module:Each))
    ;   indicator(Plain, Module, Home:Name/Arity),
        forall(current_predicate(Home:Name/Arity), list_predicate(Home, Name, Arity))
    ).

indicator(Specification, Module, Indicator) :-
    (   var(Specification) -> Indicator = Module:_/_
    ;   Specification = Name//Written -> Arity is Written + 2, indicator(Name/Arity, Module, Indicator)
    ;   Specification = Named/Arity
    ->  strip_module(Module:Named, Home, Name), Indicator = Home:Name/Arity
    ;   atom(Specification) -> Indicator = Module:Specification/_
    ;   throw(error(type_error(predicate_indicator, Specification), _))
    ).

list_predicate(Module, Name, Arity) :-
    functor(Head, Name, Arity),
    (   predicate_property(Module:Head, dynamic) -> format(":- dynamic ~q.~n~n", [Name/Arity])
    ;   true
    ),
    forall(rule(Module:Head, Rule), portray_clause(Rule)),
    nl.

rule(Head, Rule) :- rule(Head, Rule, _).

rule(Head, Rule, Reference) :-
    (   var(Reference) -> general(Head, General), clause(General, _, Reference) ; true ),
    (   clause_property(Reference, rule(Written)) -> Rule = Written
    ;   clause(_:Found, Body, Reference),
        ( Body == true -> Rule = Found ; Rule = (Found :- Body) )
    ).

nth_clause(Head, Number, Reference) :-
    (   var(Reference)
    ->  general(Head, General),
        findall(Each, clause(General, _, Each), All),
        nth1(Number, All, Reference)
    ;   clause(Module:Found, _, Reference),
        general(Module:Found, General),
        findall(Each, clause(General, _, Each), All),
        once(nth1(Number, All, Reference)),
        strip_module(Head, _, Plain),
        ( nonvar(Plain), Plain = _:_ -> Plain = General ; General = _:Plain )
    ).

general(Head, Module:General) :-
    strip_module(Head, Module, Plain),
    functor(Plain, Name, Arity),
    functor(General, Name, Arity).
