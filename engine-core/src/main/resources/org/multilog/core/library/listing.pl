% Prints the program's predicates as source text.

listing :- listing(_).

listing(Specification) :-
    (   is_list(Specification) -> maplist(listing, Specification)
    ;   indicator(Specification, Name/Arity),
        forall(current_predicate(Name/Arity), list_predicate(Name, Arity))
    ).

indicator(Specification, Indicator) :-
    (   var(Specification) -> true
    ;   Specification = _:Plain -> indicator(Plain, Indicator)
    ;   Specification = Name//Written -> Arity is Written + 2, Indicator = Name/Arity
    ;   Specification = _/_ -> Indicator = Specification
    ;   atom(Specification) -> Indicator = Specification/_
    ;   throw(error(type_error(predicate_indicator, Specification), _))
    ).

list_predicate(Name, Arity) :-
    functor(Head, Name, Arity),
    ( predicate_property(Head, dynamic) -> format(":- dynamic ~q.~n~n", [Name/Arity]) ; true ),
    forall(clause(Head, Body), portray_clause((Head :- Body))),
    nl.
