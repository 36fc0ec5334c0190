% Grammar rules that take other rules.

:- meta_predicate(optional(/, /, ?, ?), sequence(3, ?, ?, ?), sequence(3, /, ?, ?, ?)).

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
