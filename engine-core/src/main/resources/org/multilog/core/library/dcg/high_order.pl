% Grammar rules that take other rules.

:- meta_predicate(optional(/, /, ?, ?), sequence(3, ?, ?, ?), sequence(3, /, ?, ?, ?),
    sequence(/, 3, /, /, ?, ?, ?), foreach(0, /, ?, ?), foreach(0, /, /, ?, ?)).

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

sequence(Start, Element, Separator, End, List) -->
    Start, sequence(Element, Separator, List), End, !.

foreach(Generator, Element) --> foreach(Generator, Element, []).

% The instances of Element share the variables that the generator does not mention.
foreach(Generator, Element, Separator) -->
    { term_variables(Generator, Varying),
      term_variables(Varying-Element-Separator, All),
      append(Varying, Shared, All),
      findall(Shared-(Element-Separator), Generator, Instances)
    },
    instances(Instances, Shared).

instances([], _) --> [].
instances([Shared-(Element-Separator)|Instances], Shared) -->
    Element,
    ( { Instances == [] } -> [] ; Separator, instances(Instances, Shared) ).
