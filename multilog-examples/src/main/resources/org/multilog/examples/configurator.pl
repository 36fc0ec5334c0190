% Builds a computer from one part of each kind. The application supplies
% part(Kind, Name, Price, Watts, Offers, Needs), and the test enough_power(Drawn, Supplied).

:- dynamic part/6.

% Chosen holds Kind-Name for each part that the customer has picked.
build(Kinds, Chosen, build(Names, Price)) :-
    parts(Kinds, Chosen, [], Names, 0, Price, 0-0).

% A part may only need what an earlier one offers. A supply draws negative watts.
parts([], _, _, [], Price, Price, Drawn-Supplied) :-
    enough_power(Drawn, Supplied).
parts([Kind|Kinds], Chosen, Offered, [Name|Names], Spent, Price, Drawn0-Supplied0) :-
    ignore(memberchk(Kind-Name, Chosen)),
    disj part(Kind, Name, Cost, Watts, Offers, Needs),
    subset(Needs, Offered),
    append(Offers, Offered, NowOffered),
    NowSpent is Spent + Cost,
    Drawn is Drawn0 + max(Watts, 0),
    Supplied is Supplied0 - min(Watts, 0),
    parts(Kinds, Chosen, NowOffered, Names, NowSpent, Price, Drawn-Supplied).

% The parts of one kind that are in some build.
options(Kinds, Chosen, Kind, Options) :-
    nth0(Place, Kinds, Kind),
    aggregate_all(set(Name), (build(Kinds, Chosen, build(Names, _)), nth0(Place, Names, Name)), Options).

cheapest(Kinds, Chosen, build(Names, Price)) :-
    aggregate_all(min(P, Ns), build(Kinds, Chosen, build(Ns, P)), min(Price, Names)).
