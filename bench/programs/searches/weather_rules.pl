% Rules made of three threshold tests that hold on at least Min rainy days
% and on no dry day. A day is day(Temperature, Humidity, Wind, Outcome).
day(12, 88, 20, rain). day(24, 45,  8, dry).  day(17, 79, 31, rain).
day(28, 52, 14, dry).  day( 9, 93,  6, rain). day(15, 61, 25, dry).
day(21, 84, 17, rain). day( 6, 70,  4, dry).  day(14, 74, 36, rain).
day(26, 81,  5, dry).  day(19, 90, 11, rain). day(11, 55, 29, dry).

test(Low, High, Step, Op-Limit) :-
    member(Op, [<, >=]),
    between(Low, High, Limit),
    Limit mod Step =:= 0.

holds(Op-Limit, Value) :- call(Op, Value, Limit).

covers(rule(A, B, C), Outcome) :-
    day(T, H, W, Outcome), holds(A, T), holds(B, H), holds(C, W).

rain_rule(Min, Rule) :-
    Rule = rule(A, B, C),
    test(0, 35, 1, A), test(30, 100, 1, B), test(0, 50, 1, C),
    aggregate_all(count, covers(Rule, rain), Hits),
    Hits >= Min,
    \+ covers(Rule, dry).
