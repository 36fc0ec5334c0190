% Checking what read_term/2 gives as subterm_positions.

valid_term_position(Term, Position) :- within(0-inf, Term, Position).

within(Low-High, Term, Position) :-
    (   var(Position) -> true
    ;   arg(1, Position, From), arg(2, Position, To),
        Low =< From, From =< To, To =< High,
        describes(Position, From-To, Term)
    ).

describes(_-_, _, Term) :- \+ compound(Term).
describes(string_position(_, _), _, Term) :- is_of_type(text, Term).
describes(brace_term_position(_, _, Inner), Span, {Term}) :- within(Span, Term, Inner).
describes(parentheses_term_position(_, _, Inner), Span, Term) :- within(Span, Term, Inner).
describes(list_position(_, _, Positions, Last), Span, List) :-
    same_length(Positions, Elements),
    append(Elements, Tail, List),
    maplist(within(Span), Elements, Positions),
    ( Last == none -> Tail == [] ; within(Span, Tail, Last) ).
describes(term_position(_, _, From, To, Positions), Span, Term) :-
    compound(Term),
    compound_name_arguments(Term, Name, Arguments),
    maplist(within(Span), [Name|Arguments], [From-To|Positions]).
