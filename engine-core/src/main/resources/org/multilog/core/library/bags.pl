% All solutions, with one bag for each binding of the free variables.

:- meta_predicate(bagof(?, ^, ?), setof(?, ^, ?)).

bagof(Template, Quantified, Bag) :-
    '$free_variables'(Template, Quantified, Goal, Witness),
    (   Witness == []
    ->  findall(Template, Goal, Instances),
        Instances \== [],
        Bag = Instances
    ;   findall(Witness-Template, Goal, Solutions),
        '$bags'(Solutions, Bags),
        member(Witness-Bag, Bags)
    ).

setof(Template, Quantified, Set) :-
    bagof(Template, Quantified, Bag),
    sort(Bag, Set).
