% Small questions about terms.

:- meta_predicate(mapargs(2, ?, ?), mapsubterms(2, ?, ?), foldsubterms(3, ?, ?, ?)).

variant(X, Y) :- X =@= Y.

subsumes_chk(General, Specific) :- subsumes_term(General, Specific).

nonground(Term, Variable) :- term_variables(Term, [Variable|_]).

numbervars(Term) :- numbervars(Term, 0, _).

mapargs(Goal, Term0, Term) :-
    compound_name_arguments(Term0, Name, Arguments0),
    same_length(Arguments0, Arguments),
    compound_name_arguments(Term, Name, Arguments),
    maplist(Goal, Arguments0, Arguments).

same_functor(X, Y) :- same_functor(X, Y, _, _).

same_functor(X, Y, Arity) :- same_functor(X, Y, _, Arity).

same_functor(X, Y, Name, Arity) :-
    (   var(X), nonvar(Y) -> functor(Y, Name, Arity), functor(X, Name, Arity)
    ;   functor(X, Name, Arity), functor(Y, Name, Arity)
    ).

subsumes(General, Specific) :- subsumes_term(General, Specific), General = Specific.

% Goal maps the outermost subterms, other than variables, for which it succeeds.
mapsubterms(Goal, Term0, Term) :-
    (   var(Term0) -> Term = Term0
    ;   call(Goal, Term0, Mapped) -> Term = Mapped
    ;   compound(Term0) -> mapargs(mapsubterms(Goal), Term0, Term)
    ;   Term = Term0
    ).

foldsubterms(Goal, Term, State0, State) :-
    (   nonvar(Term), call(Goal, Term, State0, Next) -> State = Next
    ;   compound(Term)
    ->  compound_name_arguments(Term, _, Arguments),
        foldl(foldsubterms(Goal), Arguments, State0, State)
    ;   State = State0
    ).

var_number(Term, Number) :- nonvar(Term), Term = '$VAR'(Number).
