% Grammar rules that take other rules.

optional(Match, Default) --> ( Match -> [] ; Default ).

sequence(Element, [X|Xs]) --> call(Element, X), sequence(Element, Xs).
sequence(_, []) --> [].

% A separator commits to another element.
sequence(Element, Separator, [X|Xs]) --> call(Element, X), separated(Element, Separator, Xs).
sequence(_, _, []) --> [].

separated(Element, Separator, List) -->
    (   { List \== [] }, Separator
    ->  { List = [X|Xs] }, call(Element, X), separated(Element, Separator, Xs)
    ;   { List = [] }
    ).
