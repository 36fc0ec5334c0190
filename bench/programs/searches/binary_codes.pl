% Error-correcting codes: sets of Size words of Bits bits, zero among them,
% of which every two differ in at least D places.
ones(0, 0) :- !.
ones(X, N) :- Y is X >> 1, ones(Y, M), N is M + (X /\ 1).

far_from([], _, _, []).
far_from([X|Xs], Word, D, Far) :-
    Diff is X xor Word,
    ones(Diff, N),
    ( N >= D -> Far = [X|Rest] ; Far = Rest ),
    far_from(Xs, Word, D, Rest).

code(Bits, D, Size, [0|Words]) :-
    Top is (1 << Bits) - 1,
    numlist(1, Top, All),
    extend(Size, 0, All, D, Words).

extend(1, _, _, _, []).
extend(Size, Last, Candidates, D, [Word|Words]) :-
    Size > 1,
    far_from(Candidates, Last, D, Far),
    append(_, [Word|Later], Far),
    Size1 is Size - 1,
    extend(Size1, Word, Later, D, Words).
