% Hash tables whose changes are undone on backtracking. A table is ht(Size, Buckets), and a bucket
% is a list of Key-Value. Keys must be ground.

ht_new(ht(0, Buckets)) :- empty_buckets(8, Buckets).

empty_buckets(Count, Buckets) :-
    length(Lists, Count),
    maplist(=([]), Lists),
    Buckets =.. [buckets|Lists].

ht_is_hashtable(Table) :-
    subsumes_term(ht(_, _), Table),
    Table = ht(Size, Buckets),
    integer(Size),
    compound(Buckets).

check_table(Table) :- ( ht_is_hashtable(Table) -> true ; '$mismatch'(hashtable, Table) ).

ht_size(Table, Size) :- check_table(Table), arg(1, Table, Size).

bucket(Table, Key, Index, Bucket) :-
    check_table(Table),
    term_hash(Key, Hash),
    ( var(Hash) -> instantiation_error(Key) ; true ),
    arg(2, Table, Buckets),
    functor(Buckets, _, Count),
    Index is Hash mod Count + 1,
    arg(Index, Buckets, Bucket).

ht_get(Table, Key, Value) :-
    bucket(Table, Key, _, Bucket),
    memberchk(Key-Found, Bucket),
    Value = Found.

ht_put(Table, Key, Value) :- ht_put(Table, Key, Value, _, _).

ht_put_new(Table, Key, Value) :- \+ ht_get(Table, Key, _), ht_put(Table, Key, Value).

ht_update(Table, Key, Old, New) :- ht_get(Table, Key, Old), ht_put(Table, Key, New).

ht_put(Table, Key, Value, IfNew, Old) :-
    bucket(Table, Key, Index, Bucket),
    (   selectchk(Key-Found, Bucket, Others)
    ->  Old = Found, replace(Table, Index, [Key-Value|Others], 0)
    ;   Old = IfNew, replace(Table, Index, [Key-Value|Bucket], 1), make_room(Table)
    ).

ht_del(Table, Key, Value) :-
    bucket(Table, Key, Index, Bucket),
    selectchk(Key-Found, Bucket, Others),
    Value = Found,
    replace(Table, Index, Others, -1).

replace(Table, Index, Bucket, Growth) :-
    Table = ht(Size0, Buckets),
    setarg(Index, Buckets, Bucket),
    Size is Size0 + Growth,
    setarg(1, Table, Size).

make_room(Table) :-
    Table = ht(Size, Buckets),
    functor(Buckets, _, Count),
    (   Size =< 2 * Count -> true
    ;   entries(Table, Pairs),
        Larger is 4 * Count,
        empty_buckets(Larger, Empty),
        setarg(1, Table, 0),
        setarg(2, Table, Empty),
        put_each(Pairs, Table)
    ).

entries(Table, Pairs) :-
    check_table(Table),
    arg(2, Table, Buckets),
    Buckets =.. [_|Lists],
    append(Lists, Pairs).

put_each([], _).
put_each([Key-Value|Pairs], Table) :- ht_put(Table, Key, Value), put_each(Pairs, Table).

ht_gen(Table, Key, Value) :- entries(Table, Pairs), member(Key-Value, Pairs).

ht_keys(Table, Keys) :- entries(Table, Pairs), pairs_keys(Pairs, Unsorted), sort(Unsorted, Keys).

ht_pairs(Table, Pairs) :-
    (   var(Table) -> must_be(list(pair), Pairs), ht_new(Table), put_each(Pairs, Table)
    ;   entries(Table, Unsorted), keysort(Unsorted, Pairs)
    ).
