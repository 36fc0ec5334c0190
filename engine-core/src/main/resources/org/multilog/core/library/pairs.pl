% Lists of Key-Value pairs.

:- meta_predicate(map_list_to_pairs(2, ?, ?)).
:- mode(pairs_keys(+, ?), pairs_values(+, ?), pairs_keys_values(+, ?, ?),
    pairs_keys_values(?, +, +)).

pairs_keys_values([], [], []).
pairs_keys_values([Key-Value|Pairs], [Key|Keys], [Value|Values]) :-
    pairs_keys_values(Pairs, Keys, Values).

pairs_keys([], []).
pairs_keys([Key-_|Pairs], [Key|Keys]) :- pairs_keys(Pairs, Keys).

pairs_values([], []).
pairs_values([_-Value|Pairs], [Value|Values]) :- pairs_values(Pairs, Values).

group_pairs_by_key([], []).
group_pairs_by_key([Key-Value|Pairs], [Key-[Value|Values]|Groups]) :-
    leading_values(Pairs, Key, Values, Rest),
    group_pairs_by_key(Rest, Groups).

leading_values(Pairs, Key, Values, Rest) :-
    (   Pairs = [Next-Value|More], Next == Key
    ->  Values = [Value|Others], leading_values(More, Key, Others, Rest)
    ;   Values = [], Rest = Pairs
    ).

transpose_pairs(Pairs, Transposed) :-
    pairs_keys_values(Pairs, Keys, Values),
    pairs_keys_values(Flipped, Values, Keys),
    keysort(Flipped, Transposed).

map_list_to_pairs(KeyOf, Values, Pairs) :- with_keys(Values, KeyOf, Pairs).

with_keys([], _, []).
with_keys([Value|Values], KeyOf, [Key-Value|Pairs]) :-
    call(KeyOf, Value, Key),
    with_keys(Values, KeyOf, Pairs).
