% Association lists as AVL trees. A tree is t or t(Key, Value, Balance, Left, Right), where
% Balance is < if the left side is the deeper, > if the right side is, and - if neither.

:- meta_predicate(map_assoc(1, ?), map_assoc(2, ?, ?)).

empty_assoc(t).

is_assoc(Tree) :- '$is_balanced'(Tree), assoc_to_keys(Tree, Keys), ground(Keys).

'$is_balanced'(Tree) :- depth(Tree, _), assoc_to_keys(Tree, Keys), is_ordset(Keys).

depth(Tree, Depth) :-
    nonvar(Tree),
    (   Tree == t -> Depth = 0
    ;   Tree = t(_, _, Balance, Left, Right),
        depth(Left, LeftDepth),
        depth(Right, RightDepth),
        Tilt is RightDepth - LeftDepth,
        memberchk(Tilt-Expected, [-1-(<), 0-(-), 1-(>)]),
        Balance == Expected,
        Depth is max(LeftDepth, RightDepth) + 1
    ).

check_tree(Tree) :-
    ( nonvar(Tree), ( Tree = t ; Tree = t(_, _, _, _, _) ) -> true ; '$mismatch'(btree, Tree) ).

get_assoc(Key, Tree, Value) :- check_tree(Tree), lookup(Tree, Key, Value).

lookup(t(K, V, _, Left, Right), Key, Value) :-
    compare(Order, Key, K),
    (   Order == (<) -> lookup(Left, Key, Value)
    ;   Order == (>) -> lookup(Right, Key, Value)
    ;   Value = V
    ).

get_assoc(Key, Tree0, Old, Tree, New) :-
    get_assoc(Key, Tree0, Old),
    put_assoc(Key, Tree0, New, Tree).

gen_assoc(Key, Tree, Value) :-
    ( ground(Key) -> get_assoc(Key, Tree, Value) ; check_tree(Tree), entry(Tree, Key, Value) ).

entry(t(K, V, _, Left, Right), Key, Value) :-
    ( entry(Left, Key, Value) ; Key = K, Value = V ; entry(Right, Key, Value) ).

min_assoc(Tree, Key, Value) :- must_be(nonvar, Tree), leftmost(Tree, Key, Value).

leftmost(t(K, V, _, Left, _), Key, Value) :-
    ( Left == t -> Key = K, Value = V ; leftmost(Left, Key, Value) ).

max_assoc(Tree, Key, Value) :- must_be(nonvar, Tree), rightmost(Tree, Key, Value).

rightmost(t(K, V, _, _, Right), Key, Value) :-
    ( Right == t -> Key = K, Value = V ; rightmost(Right, Key, Value) ).

assoc_to_list(Tree, Pairs) :- check_tree(Tree), entries(Tree, Pairs, []).

entries(t, Pairs, Pairs).
entries(t(K, V, _, Left, Right), Pairs, Tail) :-
    entries(Left, Pairs, [K-V|Later]),
    entries(Right, Later, Tail).

assoc_to_keys(Tree, Keys) :- assoc_to_list(Tree, Pairs), pairs_keys(Pairs, Keys).

assoc_to_values(Tree, Values) :- assoc_to_list(Tree, Pairs), pairs_values(Pairs, Values).

map_assoc(Goal, Tree) :- assoc_to_values(Tree, Values), maplist(Goal, Values).

map_assoc(Goal, Tree0, Tree) :- check_tree(Tree0), map_values(Tree0, Goal, Tree).

map_values(t, _, t).
map_values(t(K, V0, Balance, Left0, Right0), Goal, t(K, V, Balance, Left, Right)) :-
    map_values(Left0, Goal, Left),
    call(Goal, V0, V),
    map_values(Right0, Goal, Right).

list_to_assoc(Pairs, Tree) :-
    keysort(Pairs, Sorted),
    from_ordered(Sorted, Tree, domain_error(unique_key_pairs, Pairs)).

ord_list_to_assoc(Pairs, Tree) :- from_ordered(Pairs, Tree, domain_error(key_ordered_pairs, Pairs)).

from_ordered(Pairs, Tree, Error) :-
    sort(1, @<, Pairs, Distinct),
    ( Distinct == Pairs -> true ; throw(error(Error, _)) ),
    length(Pairs, Size),
    build(Size, Pairs, [], Tree, _).

build(Size, Pairs, Rest, Tree, Depth) :-
    (   Size =:= 0 -> Tree = t, Rest = Pairs, Depth = 0
    ;   LeftSize is Size // 2,
        RightSize is Size - LeftSize - 1,
        build(LeftSize, Pairs, [K-V|Later], Left, LeftDepth),
        build(RightSize, Later, Rest, Right, RightDepth),
        ( LeftDepth =:= RightDepth -> Balance = (-) ; Balance = (<) ),
        Depth is LeftDepth + 1,
        Tree = t(K, V, Balance, Left, Right)
    ).

put_assoc(Key, Tree0, Value, Tree) :- check_tree(Tree0), insert(Tree0, Key, Value, Tree, _).

% The last argument of insert/5, remove/5 and remove_first/5 says how the depth has changed.
insert(t, Key, Value, t(Key, Value, -, t, t), grown).
insert(t(K, V, Balance, Left, Right), Key, Value, Tree, Change) :-
    compare(Order, Key, K),
    (   Order == (<)
    ->  insert(Left, Key, Value, Child, Below),
        rebalance(Below, left, t(K, V, Balance, Child, Right), Tree, Change)
    ;   Order == (>)
    ->  insert(Right, Key, Value, Child, Below),
        rebalance(Below, right, t(K, V, Balance, Left, Child), Tree, Change)
    ;   Tree = t(K, Value, Balance, Left, Right), Change = same
    ).

del_assoc(Key, Tree0, Value, Tree) :- check_tree(Tree0), remove(Tree0, Key, Value, Tree, _).

del_min_assoc(Tree0, Key, Value, Tree) :-
    must_be(nonvar, Tree0),
    remove_first(Tree0, Key, Value, Tree, _).

del_max_assoc(Tree0, Key, Value, Tree) :-
    max_assoc(Tree0, Key, Value),
    remove(Tree0, Key, _, Tree, _).

remove(t(K, V, Balance, Left, Right), Key, Value, Tree, Change) :-
    compare(Order, Key, K),
    (   Order == (<)
    ->  remove(Left, Key, Value, Child, Below),
        rebalance(Below, left, t(K, V, Balance, Child, Right), Tree, Change)
    ;   Order == (>)
    ->  remove(Right, Key, Value, Child, Below),
        rebalance(Below, right, t(K, V, Balance, Left, Child), Tree, Change)
    ;   Right == t -> Value = V, Tree = Left, Change = shrunk
    ;   Value = V,
        remove_first(Right, NextKey, NextValue, Child, Below),
        rebalance(Below, right, t(NextKey, NextValue, Balance, Left, Child), Tree, Change)
    ).

remove_first(t(K, V, Balance, Left, Right), Key, Value, Tree, Change) :-
    (   Left == t -> Key = K, Value = V, Tree = Right, Change = shrunk
    ;   remove_first(Left, Key, Value, Child, Below),
        rebalance(Below, left, t(K, V, Balance, Child, Right), Tree, Change)
    ).

% Mends a node one of whose sides has changed depth, and which still bears its old balance.
rebalance(same, _, Tree, Tree, same).
rebalance(grown, Side, t(K, V, Balance, Left, Right), Tree, Change) :-
    (   Side == left -> tilt_left(Balance, K, V, Left, Right, Tree)
    ;   tilt_right(Balance, K, V, Left, Right, Tree)
    ),
    ( Balance == (-) -> Change = grown ; Change = same ).
rebalance(shrunk, Side, t(K, V, Balance, Left, Right), Tree, Change) :-
    (   Side == left -> tilt_right(Balance, K, V, Left, Right, Tree)
    ;   tilt_left(Balance, K, V, Left, Right, Tree)
    ),
    ( Tree = t(_, _, -, _, _) -> Change = shrunk ; Change = same ).

tilt_left(>, K, V, Left, Right, t(K, V, -, Left, Right)).
tilt_left(-, K, V, Left, Right, t(K, V, <, Left, Right)).
tilt_left(<, K, V, t(LK, LV, Balance, Outer, Inner), Right, Tree) :-
    (   Balance == (<) -> Tree = t(LK, LV, -, Outer, t(K, V, -, Inner, Right))
    ;   Balance == (-) -> Tree = t(LK, LV, >, Outer, t(K, V, <, Inner, Right))
    ;   raise(Inner, LK, LV, Outer, K, V, Right, Tree)
    ).

tilt_right(<, K, V, Left, Right, t(K, V, -, Left, Right)).
tilt_right(-, K, V, Left, Right, t(K, V, >, Left, Right)).
tilt_right(>, K, V, Left, t(RK, RV, Balance, Inner, Outer), Tree) :-
    (   Balance == (>) -> Tree = t(RK, RV, -, t(K, V, -, Left, Inner), Outer)
    ;   Balance == (-) -> Tree = t(RK, RV, <, t(K, V, >, Left, Inner), Outer)
    ;   raise(Inner, K, V, Left, RK, RV, Outer, Tree)
    ).

% The double rotation: a grandchild rises between the nodes on either side of it.
raise(t(K, V, Balance, InnerLeft, InnerRight), LK, LV, Left, RK, RV, Right, Tree) :-
    ( Balance == (>) -> LeftBalance = (<) ; LeftBalance = (-) ),
    ( Balance == (<) -> RightBalance = (>) ; RightBalance = (-) ),
    Tree = t(K, V, -, t(LK, LV, LeftBalance, Left, InnerLeft),
                      t(RK, RV, RightBalance, InnerRight, Right)).
