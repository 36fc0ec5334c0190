% Random numbers and choices, on top of the functions random/1 and random_float.

random(X) :- X is random_float.

random(Low, High, X) :-
    must_be(number, Low),
    must_be(number, High),
    (   integer(Low), integer(High) -> X is Low + random(High - Low)
    ;   X is Low + (High - Low) * random_float
    ).

random_between(Low, High, X) :-
    must_be(integer, Low),
    must_be(integer, High),
    Low =< High,
    X is Low + random(High - Low + 1).

maybe :- random(2) =:= 0.

maybe(Probability) :- must_be(between(0.0, 1.0), Probability), random_float < Probability.

maybe(K, N) :- must_be(nonneg, N), must_be(between(0, N), K), random(N) < K.

random_member(X, List) :-
    must_be(list, List),
    length(List, Length),
    random_between(1, Length, Index),
    nth1(Index, List, X).

random_select(X, List, Others) :-
    (   is_list(List) -> length(List, Length)
    ;   must_be(list_or_partial_list, List), must_be(list, Others), length([_|Others], Length)
    ),
    random_between(1, Length, Index),
    nth1(Index, List, X, Others).

random_permutation(Xs, Ys) :-
    ( is_list(Ys), \+ is_list(Xs) -> shuffle(Ys, Xs) ; must_be(list, Xs), shuffle(Xs, Ys) ).

shuffle(List, Shuffled) :-
    same_length(List, Keys),
    maplist(random, Keys),
    pairs_keys_values(Pairs, Keys, List),
    keysort(Pairs, Sorted),
    pairs_values(Sorted, Shuffled).

randseq(Count, High, List) :- randset(Count, High, Set), shuffle(Set, List).

% Floyd's sampling: one draw for each member, however large the range.
randset(Count, High, Set) :-
    must_be(nonneg, Count),
    must_be(integer, High),
    Count =< High,
    First is High - Count + 1,
    findall(Limit, between(First, High, Limit), Limits),
    empty_assoc(None),
    foldl(draw, Limits, None, Drawn),
    assoc_to_keys(Drawn, Set).

draw(Limit, Drawn0, Drawn) :-
    Candidate is 1 + random(Limit),
    ( get_assoc(Candidate, Drawn0, _) -> New = Limit ; New = Candidate ),
    put_assoc(New, Drawn0, drawn, Drawn).

% Each element goes to one of the two lists, with even chances.
random_subseq([], [], []).
random_subseq([X|Xs], Chosen, Others) :-
    (   maybe -> Chosen = [X|More], random_subseq(Xs, More, Others)
    ;   Others = [X|More], random_subseq(Xs, Chosen, More)
    ).

random_numlist(Probability, Low, High, Numbers) :-
    findall(Number, (between(Low, High, Number), maybe(Probability)), Numbers).
