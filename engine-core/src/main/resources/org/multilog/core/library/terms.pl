% Small questions about terms.

:- meta_predicate(mapargs(2, ?, ?)).

variant(X, Y) :- X =@= Y.

subsumes_chk(General, Specific) :- subsumes_term(General, Specific).

nonground(Term, Variable) :- term_variables(Term, [Variable|_]).

numbervars(Term) :- numbervars(Term, 0, _).

mapargs(Goal, Term0, Term) :-
    compound_name_arguments(Term0, Name, Arguments0),
    same_length(Arguments0, Arguments),
    compound_name_arguments(Term, Name, Arguments),
    maplist(Goal, Arguments0, Arguments).
