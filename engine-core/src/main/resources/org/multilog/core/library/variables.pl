% Naming, copying and testing the variables of a term.

numbervars(Term, Start, End, Options) :-
    must_be(integer, Start),
    must_be(list, Options),
    maplist(numbering_option, Options, Known),
    (   memberchk(singletons(true), Known), acyclic_term(Term)
    ->  term_singletons(Term, Singletons), maplist(=('$VAR'('_')), Singletons)
    ;   true
    ),
    ( memberchk(functor_name(Name), Known) -> true ; Name = '$VAR' ),
    ( memberchk(attvar(Policy), Known) -> true ; Policy = error ),
    term_variables(Term, Variables),
    foldl(number_variable(Name, Policy), Variables, Start, End).

numbering_option(Option, Known) :-
    (   var(Option) -> instantiation_error(Option)
    ;   Option == singletons -> Known = singletons(true)
    ;   Option = (Name = Value), atom(Name) -> Named =.. [Name, Value], numbering_option(Named, Known)
    ;   Option = singletons(Value)
    ->  ( ( Value == true ; Value == false ) -> Known = Option ; '$mismatch'(bool, Value) )
    ;   compound(Option), compound_name_arity(Option, _, 1) -> Known = Option
    ;   type_error(option, Option)
    ).

number_variable(Name, Policy, Variable, Number, Next) :-
    (   attvar(Variable), Policy == skip -> Next = Number
    ;   attvar(Variable), Policy == error -> type_error(free_of_attvar, Variable)
    ;   del_attrs(Variable), Variable =.. [Name, Number], Next is Number + 1
    ).

% Only the variables of Renamed are new in the copy.
copy_term(Renamed, Term, NewRenamed, Copy) :-
    kept_variables(Renamed, Term, Kept),
    copy_term(Kept-Renamed-Term, Others-NewRenamed0-Copy0),
    maplist(del_attrs, Others),
    Others-NewRenamed0-Copy0 = Kept-NewRenamed-Copy.

copy_term_nat(Renamed, Term, NewRenamed, Copy) :-
    kept_variables(Renamed, Term, Kept),
    copy_term_nat(Kept-Renamed-Term, Kept-NewRenamed-Copy).

kept_variables(Renamed, Term, Kept) :-
    term_variables(Renamed, Own),
    term_variables(Own-Term, All),
    append(Own, Kept, All).

is_most_general_term(Term) :-
    (   is_list(Term) -> Arguments = Term
    ;   atom(Term) -> Arguments = []
    ;   compound(Term), Term \= [_|_], compound_name_arguments(Term, _, Arguments)
    ),
    term_variables(Arguments, Variables),
    Variables == Arguments,
    term_attvars(Variables, []).
