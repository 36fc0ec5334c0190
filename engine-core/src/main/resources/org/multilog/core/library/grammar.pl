% Running grammar rules.

:- meta_predicate(phrase(/, ?), phrase(/, ?, ?)).

phrase(Body, List) :- phrase(Body, List, []).

% A list that needs no check stays out of the translation, so that lanes can share that.
phrase(Body, List, Rest) :-
    (   nonvar(List), List = [_|_]
    ->  '$phrase_goal'(Body, Before, Rest, Goal), Before = List
    ;   '$phrase_goal'(Body, List, Rest, Goal)
    ),
    call(Goal).

% Matches terminals that were a partial list when their rule was translated.
'$append'(Terminals, Rest, List) :- append(Terminals, Rest, List).
