% One person on call each day. The application supplies person(Name, MostShifts, DaysOff).

:- dynamic person/3.

roster(Days, Shifts) :- assign(Days, [], Shifts).

% Earlier holds the names already assigned, the latest first.
assign([], _, []).
assign([Day|Days], Earlier, [shift(Day, Name)|Shifts]) :-
    disj person(Name, MostShifts, DaysOff),
    \+ memberchk(Day, DaysOff),
    Earlier \= [Name|_],
    aggregate_all(count, member(Name, Earlier), Worked),
    Worked < MostShifts,
    assign(Days, [Name|Earlier], Shifts).
