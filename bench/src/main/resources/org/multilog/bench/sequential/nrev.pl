% Naive reverse of 30 elements: calls, first-argument indexing and list building.

run :- numlist(1, 30, List), nrev(List, [30|_]).

nrev([], []).
nrev([X|Xs], Reversed) :- nrev(Xs, Rest), concatenate(Rest, [X], Reversed).

concatenate([], Ys, Ys).
concatenate([X|Xs], Ys, [X|Zs]) :- concatenate(Xs, Ys, Zs).
