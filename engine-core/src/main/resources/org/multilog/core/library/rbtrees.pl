% The interface of library(rbtrees), over the balanced trees of library(assoc).

:- meta_predicate(rb_apply(?, ?, 2, ?), rb_fold(3, ?, ?, ?), rb_map(?, 1), rb_map(?, 2, ?)).

rb_new(Tree) :- empty_assoc(Tree).

rb_empty(Tree) :- empty_assoc(Tree).

is_rbtree(Tree) :- is_assoc(Tree).

rb_lookup(Key, Value, Tree) :- get_assoc(Key, Tree, Value).

rb_in(Key, Value, Tree) :- gen_assoc(Key, Tree, Value).

rb_min(Tree, Key, Value) :- min_assoc(Tree, Key, Value).

rb_max(Tree, Key, Value) :- max_assoc(Tree, Key, Value).

rb_insert(Tree0, Key, Value, Tree) :- put_assoc(Key, Tree0, Value, Tree).

rb_insert_new(Tree0, Key, Value, Tree) :-
    \+ get_assoc(Key, Tree0, _),
    put_assoc(Key, Tree0, Value, Tree).

rb_update(Tree0, Key, Value, Tree) :- get_assoc(Key, Tree0, _, Tree, Value).

rb_update(Tree0, Key, Old, New, Tree) :- get_assoc(Key, Tree0, Old, Tree, New).

rb_apply(Tree0, Key, Goal, Tree) :- get_assoc(Key, Tree0, Old, Tree, New), call(Goal, Old, New).

rb_delete(Tree0, Key, Tree) :- del_assoc(Key, Tree0, _, Tree).

rb_delete(Tree0, Key, Value, Tree) :- del_assoc(Key, Tree0, Value, Tree).

rb_del_min(Tree0, Key, Value, Tree) :- del_min_assoc(Tree0, Key, Value, Tree).

rb_del_max(Tree0, Key, Value, Tree) :- del_max_assoc(Tree0, Key, Value, Tree).

rb_visit(Tree, Pairs) :- assoc_to_list(Tree, Pairs).

rb_keys(Tree, Keys) :- assoc_to_keys(Tree, Keys).

rb_size(Tree, Size) :- assoc_to_list(Tree, Pairs), length(Pairs, Size).

rb_map(Tree, Goal) :- map_assoc(Goal, Tree).

rb_map(Tree0, Goal, Tree) :- map_assoc(Goal, Tree0, Tree).

rb_fold(Goal, Tree, State0, State) :- assoc_to_list(Tree, Pairs), foldl(Goal, Pairs, State0, State).

list_to_rbtree(Pairs, Tree) :- sort(1, @<, Pairs, Sorted), ord_list_to_assoc(Sorted, Tree).

ord_list_to_rbtree(Pairs, Tree) :- ord_list_to_assoc(Pairs, Tree).
