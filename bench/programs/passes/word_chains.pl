% Chains of words in which each starts with the last letter of the one before, of a given total length.

word(W) :- member(W, [tea, ant, tree, east, toast, eat, area, tent, era, ate, estate, art, text, extra]).

chain(0, _, 0, []).
chain(N, Before, Letters, [Word|Words]) :-
    N > 0,
    word(Word),
    sub_atom(Before, _, 1, 0, Letter),
    sub_atom(Word, 0, 1, _, Letter),
    atom_length(Word, Length),
    M is N - 1,
    chain(M, Word, Later, Words),
    Letters is Length + Later.
