% The most valuable load that a van can carry, by branch and bound. Java supplies the facts.

:- dynamic stock/1, parcel/3, best/1.

% The bound is a global variable and the best load a fact, so each query needs its own of both.
best_load(Capacity, load(Edition, Value, Names)) :-
    findall(parcel(Name, Worth, Kg), parcel(Name, Worth, Kg), Parcels),
    aggregate_all(sum(Worth), parcel(_, Worth, _), Total),
    nb_setval(bound, -1),
    forall(pack(Parcels, Capacity, 0, Total, Found, Packed), improve(Found, Packed)),
    nb_getval(bound, Value),
    best(Names),
    stock(Edition).

% Left is the worth of the parcels that are still to be decided.
pack([], _, Value, _, Value, []).
pack([parcel(Name, Worth, Kg)|Parcels], Room, Value0, Left0, Value, Names) :-
    nb_getval(bound, Bound),
    Value0 + Left0 > Bound,
    Left is Left0 - Worth,
    (   Kg =< Room, Room1 is Room - Kg, Value1 is Value0 + Worth, Names = [Name|Rest]
    ;   Room1 = Room, Value1 = Value0, Names = Rest
    ),
    pack(Parcels, Room1, Value1, Left, Value, Rest).

improve(Value, Names) :-
    nb_getval(bound, Bound),
    (   Value > Bound
    ->  nb_setval(bound, Value), retractall(best(_)), assertz(best(Names))
    ;   true
    ).
