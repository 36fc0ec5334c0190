% Fresh atoms: a base followed by 1, 2, 3 and so on.

gensym(Base, Atom) :-
    counter(Base, Key),
    ( nb_current(Key, Last) -> Next is Last + 1 ; Next = 1 ),
    nb_setval(Key, Next),
    atom_concat(Base, Next, Atom).

reset_gensym(Base) :- counter(Base, Key), nb_setval(Key, 0).

counter(Base, Key) :- atom_concat('$gensym_', Base, Key).
