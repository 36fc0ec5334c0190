% Names that older programs use.

:- meta_predicate(checklist(1, ?)).

checklist(Goal, List) :- maplist(Goal, List).

concat(Start, End, Whole) :- atom_concat(Start, End, Whole).

merge(Xs, Ys, Merged) :-
    (   Xs = [X|MoreXs], Ys = [Y|MoreYs]
    ->  (   X @=< Y -> Merged = [X|Rest], merge(MoreXs, Ys, Rest)
        ;   Merged = [Y|Rest], merge(Xs, MoreYs, Rest)
        )
    ;   append(Xs, Ys, Merged)
    ).

sformat(String, Format, Arguments) :- format(string(String), Format, Arguments).

% A hint to the compilers of the 1980s.
mode(_).

abs(Number, Size) :- Size is abs(Number).

pow(Base, Exponent, Power) :- Power is Base ** Exponent.
