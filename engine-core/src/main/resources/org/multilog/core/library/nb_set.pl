% Sets that survive backtracking. Terms that are variants of each other count as one.
% A set is nb_set(Buckets, Size). A bucket is [] or cell(Key, Rest), and grows at its far end,
% since nb_setarg/3 copies what it stores.

empty_nb_set(Set) :-
    ( var(Set) -> empty_buckets(8, Buckets), Set = nb_set(Buckets, 0) ; size_nb_set(Set, 0) ).

size_nb_set(nb_set(_, Size), Size).

add_nb_set(Key, Set) :- add_nb_set(Key, Set, _).

add_nb_set(Key, Set, New) :-
    Set = nb_set(Buckets, Size0),
    (   vacancy(Buckets, Key, Holder, Index)
    ->  New = true,
        nb_setarg(Index, Holder, cell(Key, [])),
        Size is Size0 + 1,
        nb_setarg(2, Set, Size),
        ( functor(Buckets, _, Size) -> grow(Set) ; true )
    ;   New = false
    ).

nb_set_to_list(Set, Keys) :- findall(Key, stored(Set, Key), Found), sort(Found, Keys).

gen_nb_set(Set, Key) :- nb_set_to_list(Set, Keys), member(Key, Keys).

empty_buckets(Count, Buckets) :-
    length(Empty, Count),
    maplist(=([]), Empty),
    Buckets =.. [buckets|Empty].

% The argument at which Key would be stored. Fails if it is stored already.
vacancy(Buckets, Key, Holder, Index) :-
    copy_term(Key, Shape),
    numbervars(Shape, 0, _),
    term_hash(Shape, Hash),
    functor(Buckets, _, Count),
    Bucket is Hash mod Count + 1,
    chain_end(Buckets, Bucket, Key, Holder, Index).

chain_end(Term, Position, Key, Holder, Index) :-
    arg(Position, Term, Cell),
    (   Cell = cell(Other, _) -> Other \=@= Key, chain_end(Cell, 2, Key, Holder, Index)
    ;   Holder = Term, Index = Position
    ).

stored(nb_set(Buckets, _), Key) :- arg(_, Buckets, Chain), in_chain(Chain, Key).

in_chain(cell(First, Rest), Key) :- ( Key = First ; in_chain(Rest, Key) ).

grow(Set) :-
    findall(Key, stored(Set, Key), Keys),
    size_nb_set(Set, Size),
    Count is 4 * Size,
    empty_buckets(Count, Buckets),
    nb_setarg(1, Set, Buckets),
    nb_setarg(2, Set, 0),
    forall(member(Key, Keys), add_nb_set(Key, Set)).
