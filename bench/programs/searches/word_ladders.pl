% Word ladders: change one letter at a time, never using a word twice.
word(cold). word(cord). word(card). word(ward). word(warm). word(word).
word(worm). word(wore). word(core). word(care). word(ware). word(bare).
word(bore). word(bold). word(bald). word(bard). word(barn). word(born).
word(corn). word(worn). word(warn). word(farm). word(form). word(fore).
word(fare). word(ford). word(fold). word(hold). word(hard). word(harm).

one_apart([X|Xs], [Y|Xs]) :- X \== Y.
one_apart([X|Xs], [X|Ys]) :- one_apart(Xs, Ys).

neighbour(A, B) :-
    atom_chars(A, As),
    word(B),
    atom_chars(B, Bs),
    one_apart(As, Bs).

ladder(From, To, MaxSteps, Words) :- climb(From, To, MaxSteps, [From], Words).

climb(To, To, _, Seen, Words) :- reverse(Seen, Words).
climb(Word, To, Left, Seen, Words) :-
    Word \== To, Left > 0,
    neighbour(Word, Next),
    \+ memberchk(Next, Seen),
    Left1 is Left - 1,
    climb(Next, To, Left1, [Next|Seen], Words).
