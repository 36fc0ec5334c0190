% Vampire numbers: products of two equally long factors, not both ending
% in zero, that are written with exactly the digits of those factors.
vampire(Low, High, X, Y, V) :-
    between(Low, High, X),
    between(X, High, Y),
    \+ (X mod 10 =:= 0, Y mod 10 =:= 0),
    V is X * Y,
    atom_length(X, Len),
    atom_length(Y, Len),
    number_codes(X, Xs),
    number_codes(Y, Ys),
    append(Xs, Ys, Fangs),
    msort(Fangs, Digits),
    number_codes(V, Vs),
    msort(Vs, Digits).
