% Finding and counting subterms. The _term forms unify, and the _var forms compare with ==.

sub_term(Term, Term).
sub_term(Part, Term) :- compound(Term), arg(_, Term, Argument), sub_term(Part, Argument).

sub_var(Part, Term) :- contains_var(Part, Term).

contains_term(Part, Term) :- ( sub_term(Part, Term) -> true ).

contains_var(Part, Term) :- ( sub_term(Found, Term), Found == Part -> true ).

free_of_term(Part, Term) :- \+ contains_term(Part, Term).

free_of_var(Part, Term) :- \+ contains_var(Part, Term).

occurrences_of_term(Part, Term, Count) :- aggregate_all(count, sub_term(Part, Term), Count).

occurrences_of_var(Part, Term, Count) :-
    aggregate_all(count, ( sub_term(Found, Term), Found == Part ), Count).
