% Multi-SLD resolution in the order of Smith's paper, where only `disj` makes a subset larger. Any
% other choice is made for a whole subset at once, and undone by backtracking.
:- module('$subset_order', []).

% solve(:Goal, +Width): the answers of Goal, subset by subset. A goal that could tell the order in
% which it is run keeps Prolog's, and so does its first error.
solve(Goal, Width) :-
    (   reached(Goal, [], Reached), memberchk((disj)/1, Reached), \+ cuts(Goal)
    ->  sort(Reached, Predicates),
        include(unfolds, Predicates, Unfolded),
        copy_term(Goal, Copy),
        catch(answer([Copy-[Copy]], Unfolded, Width, Goal), error(Formal, Context),
              ( forall(user:Goal, true), throw(error(Formal, Context)) ))
    ;   user:Goal
    ).

% A subset is a list of Answer-Goals, whose goals differ only in their arguments.
answer(Subset, Unfolded, Width, Answer) :-
    (   Subset = [_-[Goal|_]|_]
    ->  step(Goal, Subset, Unfolded, Width, Next),
        Next \== [],
        answer(Next, Unfolded, Width, Answer)
    ;   member(Answer-[], Subset)
    ).

step(Goal, Subset, Unfolded, Width, Next) :-
    functor(Goal, Name, Arity),
    (   Goal = (_, _)
    ->  rewrite(Subset, (First, Second), [First, Second], Next)
    ;   Goal = (Branch ; _), Branch \= (_ -> _), Branch \= (_ *-> _)
    ->  member(Chosen, [Left, Right]),
        rewrite(Subset, (Left ; Right), [Chosen], Next)
    ;   memberchk(Name/Arity, Unfolded)
    ->  functor(Head, Name, Arity),
        clause(user:Head, Body),
        rewrite(Subset, Head, [Body], Next)
    ;   Name \== (disj), Subset = [Answer-[_|Rest]]
    ->  user:Goal,
        Next = [Answer-Rest]
    ;   findnsols(Width, Answer-Rest, ( member(Answer-[Each|Rest], Subset), user:Each ), Next)
    ).

rewrite(Subset, Head, Body, Next) :-
    append(Body, Rest, Goals),
    findall(Answer-Goals, member(Answer-[Head|Rest], Subset), Next).

% A predicate is resolved clause by clause if it leads to a `disj` and has no cut.
unfolds(Name/Arity) :-
    functor(Head, Name, Arity),
    own(Head),
    reached(Head, [], Reached), memberchk((disj)/1, Reached),
    \+ ( clause(user:Head, Body), cuts(Body) ).

cuts(!).
cuts(Goal) :- control(Goal, Parts), member(Part, Parts), cuts(Part).

% reached(+Goal, +Seen, -Reached): the predicates that Goal may call. It fails unless all are pure.
reached(Goal, Seen, Reached) :-
    callable(Goal),
    functor(Goal, Name, Arity),
    (   control(Goal, Parts)
    ->  foldl(reached, Parts, [Name/Arity|Seen], Reached)
    ;   memberchk(Name/Arity, Seen)
    ->  Reached = Seen
    ;   own(Goal)
    ->  functor(Head, Name, Arity),
        findall(Body, clause(user:Head, Body), Bodies),
        foldl(reached, Bodies, [Name/Arity|Seen], Reached)
    ;   pure(Name/Arity),
        Reached = Seen
    ).

control((A, B), [A, B]).
control((A ; B), [A, B]).
control((A -> B), [A, B]).
control((A *-> B), [A, B]).
control(\+ A, [A]).
control(disj(A), [A]).

% Whether the program defines it with plain clauses.
own(Goal) :-
    predicate_property(user:Goal, implementation_module(user)),
    predicate_property(user:Goal, number_of_clauses(_)),
    \+ predicate_property(user:Goal, tabled),
    \+ predicate_property(user:Goal, ssu).

pure(Predicate) :-
    memberchk(Predicate,
              [ !/0, true/0, fail/0, false/0, (=)/2, (\=)/2, (==)/2, (\==)/2, (is)/2, (=:=)/2,
                (=\=)/2, (<)/2, (>)/2, (=<)/2, (>=)/2, var/1, nonvar/1, atom/1, integer/1, succ/2,
                between/3, length/2, member/2, memberchk/2, select/3, append/3, permutation/2,
                reverse/2, numlist/3, nth0/3, nth1/3, sum_list/2 ]).
