% GNU Prolog's global variables and arrays. A variable is the one argument of a cell that is kept
% in a global of its own; an array is a term '$array'(Element, ...). Unset, a variable holds 0.

g_assign(Place, Value) :-
    locate(Place, Holder, Position),
    stored(Value, Stored),
    nb_setarg(Position, Holder, Stored).

g_assignb(Place, Value) :- copy_term(Value, Copy), g_link(Place, Copy).

g_link(Place, Value) :-
    locate(Place, Holder, Position),
    stored(Value, Stored),
    setarg(Position, Holder, Stored).

g_read(Place, Value) :- content(Place, Stored), shown(Stored, Value).

g_array_size(Place, Size) :- content(Place, Array), array_size(Array, Place, Size).

g_inc(Place) :- g_inc(Place, _).

g_inc(Place, New) :- add(Place, 1, New).

g_dec(Place) :- g_dec(Place, _).

g_dec(Place, New) :- add(Place, -1, New).

add(Place, Amount, New) :-
    content(Place, Old),
    plus(Old, Amount, Sum),
    g_assign(Place, Sum),
    New = Sum.

content(Place, Stored) :- locate(Place, Holder, Position), arg(Position, Holder, Stored).

locate(Place, Holder, Position) :-
    ( callable(Place) -> Place =.. [Name|Indexes] ; '$mismatch'(callable, Place) ),
    atom_concat('$g_', Name, Key),
    ( nb_current(Key, Cell) -> true ; nb_setval(Key, cell(0)), nb_getval(Key, Cell) ),
    descend(Indexes, Place, Cell, 1, Holder, Position).

descend([], _, Holder, Position, Holder, Position).
descend([Index|Indexes], Place, Outer, OuterPosition, Holder, Position) :-
    arg(OuterPosition, Outer, Array),
    array_size(Array, Place, Size),
    ( integer(Index) -> Offset = Index ; content(Index, Offset) ),
    ( integer(Offset), Offset >= 0, Offset < Size -> true ; domain_error(g_array_index, Place) ),
    Inner is Offset + 1,
    descend(Indexes, Place, Array, Inner, Holder, Position).

array_size(Array, Place, Size) :-
    ( is_array(Array) -> functor(Array, _, Size) ; domain_error(g_array_index, Place) ).

is_array(Term) :- compound(Term), compound_name_arity(Term, '$array', _).

stored(Value, Stored) :-
    (   nonvar(Value), array_elements(Value, Elements)
    ->  maplist(stored, Elements, Arguments), Stored =.. ['$array'|Arguments]
    ;   Stored = Value
    ).

array_elements(g_array(Spec), Elements) :-
    ( is_list(Spec) -> Elements = Spec ; array_elements(g_array(Spec, 0), Elements) ).
array_elements(g_array(Size, Initial), Elements) :-
    must_be(positive_integer, Size),
    findall(Initial, between(1, Size, _), Elements).

shown(Stored, Value) :-
    (   is_array(Stored)
    ->  Stored =.. [_|Arguments], maplist(shown, Arguments, Elements), Value = g_array(Elements)
    ;   Value = Stored
    ).
