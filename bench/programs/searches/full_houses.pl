% Five-card poker hands that are a full house, from a deck with ranks Low..ace.
suit(clubs). suit(diamonds). suit(hearts). suit(spades).

deck(Low, Cards) :- findall(Rank-Suit, (between(Low, 14, Rank), suit(Suit)), Cards).

deal(0, _, []) :- !.
deal(N, [Card|Cards], [Card|Hand]) :- N1 is N - 1, deal(N1, Cards, Hand).
deal(N, [_|Cards], Hand) :- deal(N, Cards, Hand).

shape(Hand, Shape) :-
    pairs_keys(Hand, Ranks),
    sort(Ranks, Distinct),
    findall(N, (member(R, Distinct), aggregate_all(count, member(R-_, Hand), N)), Counts),
    msort(Counts, Shape).

full_house(Low, Hand) :-
    deck(Low, Cards),
    deal(5, Cards, Hand),
    shape(Hand, [2, 3]).
