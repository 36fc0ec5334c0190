% GNU Prolog's global variables and arrays. A variable is the one argument of a cell that is kept
% in a global of its own; unset, it holds 0. An array is '$array'(row(Element, ...), Growth).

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
    (   integer(Offset), Offset >= 0, ( Offset < Size ; grow(Array, Offset) ) -> true
    ;   domain_error(g_array_index, Place)
    ),
    arg(1, Array, Row),
    Inner is Offset + 1,
    descend(Indexes, Place, Row, Inner, Holder, Position).

grow(Array, Offset) :-
    Array = '$array'(Row, filled_with(Initial)),
    Row =.. [row|Old],
    length(Old, Size),
    Missing is (2 << msb(Offset)) - Size,
    copies(Missing, Initial, New),
    append(Old, New, Elements),
    Longer =.. [row|Elements],
    nb_setarg(1, Array, Longer).

array_size(Array, Place, Size) :-
    (   nonvar(Array), Array = '$array'(Row, _) -> functor(Row, _, Size)
    ;   domain_error(g_array_index, Place)
    ).

stored(Value, Stored) :-
    (   nonvar(Value), array_spec(Value, Elements, Growth)
    ->  maplist(stored, Elements, Arguments), Row =.. [row|Arguments], Stored = '$array'(Row, Growth)
    ;   Stored = Value
    ).

array_spec(g_array(Spec), Elements, fixed) :-
    ( is_list(Spec) -> Elements = Spec ; copies(Spec, 0, Elements) ).
array_spec(g_array(Size, Initial), Elements, fixed) :- copies(Size, Initial, Elements).
array_spec(g_array_auto(Spec), Elements, filled_with(0)) :- array_spec(g_array(Spec), Elements, _).
array_spec(g_array_auto(Size, Initial), Elements, filled_with(Stored)) :-
    copies(Size, Initial, Elements),
    stored(Initial, Stored).

copies(Count, Term, Copies) :-
    must_be(positive_integer, Count),
    findall(Term, between(1, Count, _), Copies).

shown(Stored, Value) :-
    (   nonvar(Stored), Stored = '$array'(Row, _)
    ->  Row =.. [row|Arguments], maplist(shown, Arguments, Elements), Value = g_array(Elements)
    ;   Value = Stored
    ).
