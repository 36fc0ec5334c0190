% Priority queues as pairing heaps: heap(Root, Size), with a root of nil or t(Key, Priority, Children).

empty_heap(heap(nil, 0)).

singleton_heap(heap(t(Key, Priority, []), 1), Priority, Key).

heap_size(heap(_, Size), Size).

add_to_heap(Heap0, Priority, Key, Heap) :-
    singleton_heap(Single, Priority, Key),
    merge_heaps(Heap0, Single, Heap).

merge_heaps(heap(Root1, Size1), heap(Root2, Size2), heap(Root, Size)) :-
    Size is Size1 + Size2,
    link(Root1, Root2, Root).

min_of_heap(heap(t(Key, Priority, _), _), Priority, Key).

get_from_heap(heap(t(Key, Priority, Children), Size0), Priority, Key, heap(Root, Size)) :-
    Size is Size0 - 1,
    link_in_pairs(Children, Root).

list_to_heap(Pairs, Heap) :- empty_heap(Empty), foldl(add_pair, Pairs, Empty, Heap).

add_pair(Priority-Key, Heap0, Heap) :- add_to_heap(Heap0, Priority, Key, Heap).

heap_to_list(Heap, Pairs) :-
    (   get_from_heap(Heap, Priority, Key, Rest)
    ->  Pairs = [Priority-Key|More], heap_to_list(Rest, More)
    ;   Pairs = []
    ).

link(nil, Root, Root).
link(t(Key1, Priority1, Children1), Other, Root) :-
    (   Other = t(Key2, Priority2, Children2)
    ->  (   Priority1 @< Priority2 -> Root = t(Key1, Priority1, [Other|Children1])
        ;   Root = t(Key2, Priority2, [t(Key1, Priority1, Children1)|Children2])
        )
    ;   Root = t(Key1, Priority1, Children1)
    ).

link_in_pairs([], nil).
link_in_pairs([First|Others], Root) :-
    (   Others = [Second|Rest]
    ->  link(First, Second, Pair), link_in_pairs(Rest, Later), link(Pair, Later, Root)
    ;   Root = First
    ).
