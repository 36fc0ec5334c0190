% Undoing numbervars/3.

varnumbers(Term, Copy) :- varnumbers(Term, 0, Copy).

varnumbers(Term, Start, Copy) :-
    must_be(acyclic, Term),
    restore(from(Start), Term, Copy, _).

varnumbers_names(Term, Copy, Bindings) :-
    must_be(acyclic, Term),
    restore(named, Term, Copy, Pairs),
    findall(Name = _, member(Name-_, Pairs), Bindings),
    maplist(arg(2), Bindings, Variables),
    pairs_values(Pairs, Variables).

restore(Which, Term, Copy, Pairs) :-
    empty_assoc(None),
    walk(Which, Term, Restored, None, Variables),
    assoc_to_list(Variables, Pairs),
    Copy = Restored.

walk(Which, Term, Copy, Seen0, Seen) :-
    (   \+ compound(Term) -> Copy = Term, Seen = Seen0
    ;   Term = '$VAR'(Key), stands_for_variable(Which, Key)
    ->  ( get_assoc(Key, Seen0, Copy) -> Seen = Seen0 ; put_assoc(Key, Seen0, Copy, Seen) )
    ;   compound_name_arguments(Term, Name, Arguments),
        foldl(walk(Which), Arguments, Copies, Seen0, Seen),
        compound_name_arguments(Copy, Name, Copies)
    ).

stands_for_variable(from(Start), Number) :- integer(Number), Number >= Start.
stands_for_variable(named, Name) :- must_be(atomic, Name).

max_var_number(Term, Start, Max) :-
    must_be(acyclic, Term),
    findall(N, ( sub_term(Part, Term), nonvar(Part), Part = '$VAR'(N), integer(N) ), Numbers),
    max_list([Start|Numbers], Max).
