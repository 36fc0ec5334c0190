% Running grammar rules.

phrase(Body, List) :- phrase(Body, List, []).

phrase(Body, List, Rest) :- '$phrase_goal'(Body, List, Rest, Goal), call(Goal).

% Matches terminals that were a partial list when their rule was translated.
'$append'(Terminals, Rest, List) :- append(Terminals, Rest, List).
