% Words over a, b and c in which no block of letters occurs twice in a row.
ends_in_square(Word) :-
    atom_length(Word, Len),
    Half is Len // 2,
    between(1, Half, K),
    sub_atom(Word, _, K, 0, Block),
    sub_atom(Word, _, K, K, Block).

squarefree(0, '').
squarefree(N, Word) :-
    N > 0,
    N1 is N - 1,
    squarefree(N1, Prefix),
    member(Letter, [a, b, c]),
    atom_concat(Prefix, Letter, Word),
    \+ ends_in_square(Word).
