% Four-colourings of a map of numbered districts; neighbours must differ.
borders(2, [1]).       borders(3, [1,2]).      borders(4, [1,3]).
borders(5, [1,4]).     borders(6, [2,3]).      borders(7, [3,4,6]).
borders(8, [4,5]).     borders(9, [5,8]).      borders(10, [6,7]).
borders(11, [7,8,10]). borders(12, [8,9]).     borders(13, [10,11]).
borders(14, [11,12]).  borders(15, [9,12,14]). borders(16, [13,14]).
borders(17, [10,13]).  borders(18, [14,15,16]). borders(19, [13,16,17]).
borders(20, [16,18]).  borders(21, [17,19,20]). borders(22, [15,18,20]).

colour(red). colour(green). colour(blue). colour(yellow).

colouring(N, Map) :- length(Map, N), Map = [red|_], paint(2, N, Map).

paint(D, N, _) :- D > N.
paint(D, N, Map) :-
    D =< N,
    nth1(D, Map, C),
    colour(C),
    borders(D, Earlier),
    \+ (member(E, Earlier), nth1(E, Map, C)),
    D1 is D + 1,
    paint(D1, N, Map).
