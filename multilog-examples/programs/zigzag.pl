% Rows of different digits that alternately rise and fall, and whose neighbours never sum to a
% multiple of three, by permutation/2 and the apply library.

zigzag(N, Row) :-
    numlist(1, N, Digits),
    disj permutation(Digits, Row),
    Row = [_|Later],
    append(Earlier, [_], Row),
    maplist([A, B, Rise]>>(Rise is sign(B - A)), Earlier, Later, Rises),
    \+ append(_, [Same, Same|_], Rises),
    maplist([A, B]>>((A + B) mod 3 =\= 0), Earlier, Later).
