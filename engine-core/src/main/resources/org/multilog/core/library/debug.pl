% Messages that are printed only while their topic is switched on.

debug(Topic) :- topics(Topics), nb_setval('$debug_topics', [Topic|Topics]).

nodebug(Topic) :- topics(Topics), delete(Topics, Topic, Left), nb_setval('$debug_topics', Left).

debugging(Topic) :- topics(Topics), memberchk(Topic, Topics).

debug(Topic, Format, Arguments) :-
    (   \+ debugging(Topic) -> true
    ;   format(user_error, '% ~@~n', [format(Format, Arguments)])
    ).

topics(Topics) :- ( nb_current('$debug_topics', Current) -> Topics = Current ; Topics = [] ).
