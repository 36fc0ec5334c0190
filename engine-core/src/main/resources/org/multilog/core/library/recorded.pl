% The recorded database, kept as facts '$record'(KeyName, KeyArity, Number, Term).

recorda(Key, Term) :- recorda(Key, Term, _).

recorda(Key, Term, Reference) :- new_record(Key, Term, Reference, Fact), asserta(Fact).

recordz(Key, Term) :- recordz(Key, Term, _).

recordz(Key, Term, Reference) :- new_record(Key, Term, Reference, Fact), assertz(Fact).

recorded(Key, Term) :- recorded(Key, Term, _).

recorded(Key, Term, '$reference'(Number)) :-
    ( var(Key) -> true ; key_parts(Key, Name, Arity) ),
    clause('$record'(Name, Arity, Number, Term), true),
    functor(Key, Name, Arity).

erase(Reference) :-
    (   ground(Reference), Reference = '$reference'(Number)
    ->  once(retract('$record'(_, _, Number, _)))
    ;   '$erase'(Reference)
    ).

instance(Reference, Term) :-
    (   ground(Reference), Reference = '$reference'(_) -> recorded(_, Term, Reference)
    ;   clause(Head, Body, Reference),
        ( Body == true -> Term = Head ; Term = (Head :- Body) )
    ).

new_record(Key, Term, Reference, '$record'(Name, Arity, Number, Term)) :-
    key_parts(Key, Name, Arity),
    must_be(var, Reference),
    flag('$records', Number, Number + 1),
    Reference = '$reference'(Number).

key_parts(Key, Name, Arity) :-
    (   ( callable(Key) ; integer(Key) ; Key == [] ) -> functor(Key, Name, Arity)
    ;   '$mismatch'(key, Key)
    ).
