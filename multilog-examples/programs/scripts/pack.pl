#!/usr/bin/env -S multilog script
% The most valuable items of a CSV file that fit a bag:  ./pack.pl --capacity 8 items.csv

:- initialization(main, main).

opt_type(capacity, capacity, number).

main(Words) :-
    argv_options(Words, [File], Options),
    option(capacity(Capacity), Options, 10),
    read_facts(File, item(name, weight:number, value:number), Items),
    aggregate_all(max(Value, Names), packing(Items, Capacity, Names, Value), max(Best, Chosen)),
    format("~w: ~w~n", [Best, Chosen]).

packing([], _, [], 0).
packing([item(Name, Weight, Value)|Items], Room, [Name|Names], Total) :-
    Left is Room - Weight,
    Left >= 0,
    packing(Items, Left, Names, Rest),
    Total is Value + Rest.
packing([_|Items], Room, Names, Total) :- packing(Items, Room, Names, Total).
