% Lists of options, each Name(Value) or Name = Value. The first with the right name counts.

option(Option, Options) :- select_option(Option, Options, _).

option(Option, Options, Default) :- select_option(Option, Options, _, Default).

select_option(Option, Options, Others) :- take(Option, Options, Found, Others), Option = Found.

select_option(Option, Options, Others, Default) :-
    (   take(Option, Options, Found, Rest) -> Option = Found, Others = Rest
    ;   arg(1, Option, Default), Others = Options
    ).

take(Option, Options, Found, Others) :-
    functor(Option, Name, Arity),
    functor(Found, Name, Arity),
    (   selectchk(Found, Options, Rest) -> true
    ;   Found =.. [Name,Value], selectchk(Name = Value, Options, Rest)
    ),
    Others = Rest.

% Of two options with one name, the new one stays.
merge_options(New, Old, Merged) :-
    append(New, Old, Given),
    maplist(keyed, Given, Pairs),
    ( ( New == [] ; Old == [] ) -> Distinct = Pairs ; sort(1, @<, Pairs, Distinct) ),
    pairs_values(Distinct, Merged).

keyed(Given, Name/Arity-Option) :-
    must_be(callable, Given),
    ( Given = (Name = Value) -> Option =.. [Name,Value] ; Option = Given ),
    functor(Option, Name, Arity).
