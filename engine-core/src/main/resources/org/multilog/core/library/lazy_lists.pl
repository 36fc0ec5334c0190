% Lists that are read as they are unified. The unread end of one is a variable with the attribute
% lazy(Next, State, Block). Block keeps what was read there, so backtracking never reads twice.

:- meta_predicate(lazy_list(2, ?), lazy_list(3, ?, ?)).

lazy_list(Next, List) :- unread(stateless(Next), none, block(unread), List).

lazy_list(Next, State, List) :- unread(Next, State, block(unread), List).

unread(Next, State, Block, List) :- put_attr(End, lazy_lists, lazy(Next, State, Block)), List = End.

attr_unify_hook(lazy(Next, State0, Block), Value) :-
    ( Block = block(unread) -> next_block(Next, State0, Read), nb_setarg(1, Block, Read) ; true ),
    arg(1, Block, Kept),
    (   Kept = last(Items) -> Value = Items
    ;   Kept = more(Items, State, Later),
        unread(Next, State, Later, Tail),
        append(Items, Tail, List),
        Value = List
    ).

attribute_goals(List) --> { get_attr(List, lazy_lists, lazy(Next, _, _)) }, [lazy_list(Next, List)].

next_block(Next, State0, Read) :-
    (   Next = stateless(Goal)
    ->  once(call(Goal, Items, Tail)),
        ( Tail == [] -> Read = last(Items) ; Tail = [], Read = more(Items, none, block(unread)) )
    ;   call(Next, State0, State, Item) -> Read = more([Item], State, block(unread))
    ;   Read = last([])
    ).

lazy_list_materialize(List) :- lazy_list_length(List, _).

lazy_list_length(List, Length) :- count(List, 0, Length).

count(List, Count, Length) :-
    ( List = [] -> Length = Count ; List = [_|Rest], Next is Count + 1, count(Rest, Next, Length) ).

lazy_get_codes(In, Count, List, Tail) :-
    read_string(In, Count, Text),
    ( Text == "" -> List = [], Tail = [] ; format(codes(List, Tail), "~s", [Text]) ).

lazy_read_terms(In, Options, List, Tail) :-
    read_term(In, Term, Options),
    ( Term == end_of_file -> List = [], Tail = [] ; List = [Term|Tail] ).

lazy_read_lines(In, Options, List, Tail) :-
    read_line_to_string(In, Text),
    (   Text == end_of_file -> List = [], Tail = []
    ;   option(as(Type), Options, string),
        Sink =.. [Type,Line],
        format(Sink, "~s", [Text]),
        List = [Line|Tail]
    ).
