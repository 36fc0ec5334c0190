% The zebra puzzle: unification of partly bound terms, and backtracking.

run :- findall(Owner, zebra(Owner), [japanese]).

% house(Colour, Nationality, Pet, Drink, Brand)
zebra(Owner) :-
    Street = [_, _, _, _, _],
    among(house(red, english, _, _, _), Street),
    among(house(_, spanish, dog, _, _), Street),
    among(house(green, _, _, coffee, _), Street),
    among(house(_, ukrainian, _, tea, _), Street),
    left_of(house(ivory, _, _, _, _), house(green, _, _, _, _), Street),
    among(house(_, _, snails, _, old_gold), Street),
    among(house(yellow, _, _, _, kools), Street),
    Street = [_, _, house(_, _, _, milk, _), _, _],
    Street = [house(_, norwegian, _, _, _)|_],
    beside(house(_, _, _, _, chesterfield), house(_, _, fox, _, _), Street),
    beside(house(_, _, _, _, kools), house(_, _, horse, _, _), Street),
    among(house(_, _, _, orange_juice, lucky_strike), Street),
    among(house(_, japanese, _, _, parliament), Street),
    beside(house(_, norwegian, _, _, _), house(blue, _, _, _, _), Street),
    among(house(_, Owner, zebra, _, _), Street).

among(X, [X|_]).
among(X, [_|Xs]) :- among(X, Xs).

left_of(Left, Right, [Left, Right|_]).
left_of(Left, Right, [_|Rest]) :- left_of(Left, Right, Rest).

beside(A, B, Street) :- left_of(A, B, Street).
beside(A, B, Street) :- left_of(B, A, Street).
