#!/usr/bin/env -S multilog script
% A week's roster for the staff in a CSV file, with as many wishes met as can be:  ./roster.pl staff.csv

:- use_module(library(clpfd)).
:- initialization(main, main).

shift(off, 0).
shift(early, 1).
shift(late, 2).
shift(night, 3).

% A day needs two people early, one late and one at night.
cover([0-_, 1-2, 2-1, 3-1]).

% Everyone must rest between two shifts, so a shift never starts earlier than the day before's.
may_follow(Before, After) :- shift(_, Before), shift(_, After), once(( After =:= 0 ; After >= Before )).

main([File]) :-
    read_facts(File, person(name, shifts:number, nights:number, day_off:number, prefers), Staff),
    (   roster(Staff, Weeks, Unwanted)
    ->  maplist(print_week, Staff, Weeks),
        format("~d shifts are not the preferred ones~n", [Unwanted])
    ;   format("No roster covers the week~n")
    ).

roster(Staff, Weeks, Unwanted) :-
    maplist(week, Staff, Weeks, Counts),
    transpose(Weeks, Days),
    maplist(covered, Days),
    sum(Counts, #=, Unwanted),
    append(Days, Shifts),
    labeling([min(Unwanted), ff], Shifts).

covered(Day) :- cover(Needs), global_cardinality(Day, Needs).

week(person(_, MostShifts, MostNights, DayOff, Preference), Week, Unwanted) :-
    length(Week, 7),
    element(DayOff, Week, 0),
    Counts = [0-Free, 1-_, 2-_, 3-Nights],
    global_cardinality(Week, Counts),
    7 - Free #=< MostShifts,
    Nights #=< MostNights,
    shift(Preference, Preferred),
    memberchk(Preferred-Wanted, Counts),
    Unwanted #= 7 - Free - Wanted,
    findall([Before, After], may_follow(Before, After), Allowed),
    consecutive(Week, Pairs),
    tuples_in(Pairs, Allowed).

consecutive([_], []).
consecutive([Today, Tomorrow|Later], [[Today, Tomorrow]|Pairs]) :- consecutive([Tomorrow|Later], Pairs).

print_week(Person, Week) :-
    arg(1, Person, Name),
    maplist(shift, Shifts, Week),
    format("~w~t~8|~w~t~6+~w~t~6+~w~t~6+~w~t~6+~w~t~6+~w~t~6+~w~n", [Name|Shifts]).
