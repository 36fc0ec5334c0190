% The interface of library(rbtrees), over the balanced trees of library(assoc).

:- meta_predicate(rb_apply(?, ?, 2, ?), rb_fold(3, ?, ?, ?), rb_map(?, 1), rb_map(?, 2, ?),
    rb_partial_map(?, ?, 2, ?)).

% As in SWI-Prolog, a goal whose tree is unbound, or is no tree, has no matching rule.
check(Tree, Goal) :-
    (   nonvar(Tree), ( Tree = t ; Tree = t(_, _, _, _, _) ) -> true
    ;   functor(Goal, Name, Arity),
        throw(error(existence_error(matching_rule, rbtrees:Goal), context(rbtrees:Name/Arity, _)))
    ).

rb_new(Tree) :- empty_assoc(Tree).

rb_empty(Tree) :- empty_assoc(Tree).

is_rbtree(Tree) :- '$is_balanced'(Tree).

rb_lookup(Key, Value, Tree) :-
    check(Tree, rb_lookup(Key, Value, Tree)),
    get_assoc(Key, Tree, Value).

rb_in(Key, Value, Tree) :- check(Tree, rb_in(Key, Value, Tree)), gen_assoc(Key, Tree, Value).

rb_min(Tree, Key, Value) :- check(Tree, rb_min(Tree, Key, Value)), min_assoc(Tree, Key, Value).

rb_max(Tree, Key, Value) :- check(Tree, rb_max(Tree, Key, Value)), max_assoc(Tree, Key, Value).

rb_next(Tree, Key, Next, Value) :-
    check(Tree, rb_next(Tree, Key, Next, Value)),
    neighbour(Tree, Key, >, none, Next-Value).

rb_previous(Tree, Key, Previous, Value) :-
    check(Tree, rb_previous(Tree, Key, Previous, Value)),
    neighbour(Tree, Key, <, none, Previous-Value).

% Above is the nearest entry on the wanted side of Key among the nodes that were passed.
neighbour(t(K, V, _, Left, Right), Key, Side, Above, Entry) :-
    compare(Order, K, Key),
    ( Side == (>) -> Wanted = Right, Other = Left ; Wanted = Left, Other = Right ),
    (   Order == Side -> neighbour(Other, Key, Side, K-V, Entry)
    ;   Order \== (=) -> neighbour(Wanted, Key, Side, Above, Entry)
    ;   Wanted == t -> Entry = Above
    ;   Entry = Near-Value,
        ( Side == (>) -> min_assoc(Wanted, Near, Value) ; max_assoc(Wanted, Near, Value) )
    ).

rb_insert(Tree0, Key, Value, Tree) :-
    check(Tree0, rb_insert(Tree0, Key, Value, Tree)),
    put_assoc(Key, Tree0, Value, Tree).

rb_insert_new(Tree0, Key, Value, Tree) :-
    check(Tree0, rb_insert_new(Tree0, Key, Value, Tree)),
    \+ get_assoc(Key, Tree0, _),
    put_assoc(Key, Tree0, Value, Tree).

rb_update(Tree0, Key, Value, Tree) :-
    check(Tree0, rb_update(Tree0, Key, Value, Tree)),
    get_assoc(Key, Tree0, _, Tree, Value).

rb_update(Tree0, Key, Old, New, Tree) :-
    check(Tree0, rb_update(Tree0, Key, Old, New, Tree)),
    get_assoc(Key, Tree0, Old, Tree, New).

rb_apply(Tree0, Key, Goal, Tree) :-
    check(Tree0, rb_apply(Tree0, Key, Goal, Tree)),
    get_assoc(Key, Tree0, Old, Tree, New),
    call(Goal, Old, New).

rb_delete(Tree0, Key, Tree) :-
    check(Tree0, rb_delete(Tree0, Key, Tree)),
    del_assoc(Key, Tree0, _, Tree).

rb_delete(Tree0, Key, Value, Tree) :-
    check(Tree0, rb_delete(Tree0, Key, Value, Tree)),
    del_assoc(Key, Tree0, Value, Tree).

rb_del_min(Tree0, Key, Value, Tree) :-
    check(Tree0, rb_del_min(Tree0, Key, Value, Tree)),
    del_min_assoc(Tree0, Key, Value, Tree).

rb_del_max(Tree0, Key, Value, Tree) :-
    check(Tree0, rb_del_max(Tree0, Key, Value, Tree)),
    del_max_assoc(Tree0, Key, Value, Tree).

rb_visit(Tree, Pairs) :- check(Tree, rb_visit(Tree, Pairs)), assoc_to_list(Tree, Pairs).

rb_keys(Tree, Keys) :- check(Tree, rb_keys(Tree, Keys)), assoc_to_keys(Tree, Keys).

rb_size(Tree, Size) :-
    check(Tree, rb_size(Tree, Size)),
    assoc_to_list(Tree, Pairs),
    length(Pairs, Size).

rb_map(Tree, Goal) :- check(Tree, rb_map(Tree, Goal)), map_assoc(Goal, Tree).

rb_map(Tree0, Goal, Tree) :- check(Tree0, rb_map(Tree0, Goal, Tree)), map_assoc(Goal, Tree0, Tree).

rb_partial_map(Tree0, Keys, Goal, Tree) :-
    check(Tree0, rb_partial_map(Tree0, Keys, Goal, Tree)),
    is_ordset(Keys),
    foldl(applied(Goal), Keys, Tree0, Tree).

applied(Goal, Key, Tree0, Tree) :- rb_apply(Tree0, Key, Goal, Tree).

rb_clone(Tree, Clone, Pairs) :-
    check(Tree, rb_clone(Tree, Clone, Pairs)),
    map_assoc(forgotten, Tree, Clone),
    assoc_to_list(Clone, Pairs).

forgotten(_, _).

rb_fold(Goal, Tree, State0, State) :-
    check(Tree, rb_fold(Goal, Tree, State0, State)),
    assoc_to_list(Tree, Pairs),
    foldl(Goal, Pairs, State0, State).

list_to_rbtree(Pairs, Tree) :- sort(1, @<, Pairs, Sorted), ord_list_to_assoc(Sorted, Tree).

ord_list_to_rbtree(Pairs, Tree) :- ord_list_to_assoc(Pairs, Tree).
