% Reflection on domains, and FD sets. A set is fdset(Domain), with the domain in its shortest form.

:- use_module(library(clpfd)).

fd_var(X) :- get_attr(X, clpfd, _).

fd_dom(X, Domain) :- '$fd_domain'(X, Domain).

fd_set(X, fdset(Domain)) :- fd_dom(X, Domain).

fd_inf(X, Min) :- fd_set(X, Set), fdset_min(Set, Min).

fd_sup(X, Max) :- fd_set(X, Set), fdset_max(Set, Max).

fd_size(X, Size) :- fd_set(X, Set), fdset_size(Set, Size).

fd_degree(X, Degree) :- '$fd_degree'(X, Degree).

X in_set Set :- '$fd_post'(X in_set Set).

is_fdset(Set) :-
    ground(Set),
    Set = fdset(Domain),
    catch(range_to_fdset(Domain, Set), error(domain_error(_, _), _), fail).

empty_fdset(fdset(1..0)).

range_to_fdset(Domain, fdset(Shortest)) :- '$fd_measure'(Domain, measures(Shortest, _, _, _)).

fdset_to_range(fdset(Domain), Domain).

fdset_min(fdset(Domain), Min) :- '$fd_measure'(Domain, measures(_, Min, _, Size)), Size \== 0.

fdset_max(fdset(Domain), Max) :- '$fd_measure'(Domain, measures(_, _, Max, Size)), Size \== 0.

fdset_size(fdset(Domain), Size) :- '$fd_measure'(Domain, measures(_, _, _, Size)).

empty_interval(Min, Max) :-
    ( ( Min == sup ; Max == inf ) -> true ; fdset_size(fdset(Min..Max), 0) ).

fdset_interval(Set, Min, Max) :-
    Set = fdset(Min..Max),
    \+ empty_interval(Min, Max).

fdset_singleton(Set, Element) :- fdset_interval(Set, Element, Element).

fdset_parts(Set, Min, Max, Rest) :-
    (   nonvar(Set)
    ->  Set = fdset(Domain),
        first_interval(Domain, First),
        fdset_interval(fdset(First), Min, Max),
        fdset_subtract(Set, fdset(First), Rest)
    ;   fdset_interval(Lowest, Min, Max),
        fdset_union(Lowest, Rest, Set),
        fdset_parts(Set, Min, Max, Rest)
    ).

first_interval(Domain, First) :-
    (   Domain = Lower \/ _ -> first_interval(Lower, First)
    ;   integer(Domain) -> First = Domain..Domain
    ;   First = Domain
    ).

list_to_fdset(Integers, Set) :-
    must_be(list(integer), Integers),
    foldl(joined, Integers, 1..0, Domain),
    range_to_fdset(Domain, Set).

joined(Part, Domain, Domain \/ Part).

fdset_to_list(Set, Integers) :-
    fdset_size(Set, Size),
    Size \== sup,
    findall(X, fdset_member(X, Set), Integers).

fdset_member(X, Set) :- X in_set Set, indomain(X).

fdset_add_element(fdset(Domain), Element, Set) :-
    must_be(integer, Element),
    range_to_fdset(Domain \/ Element, Set).

fdset_del_element(Whole, Element, Set) :-
    must_be(integer, Element),
    fdset_subtract(Whole, fdset(Element..Element), Set).

fdset_complement(fdset(Domain), Set) :- range_to_fdset(\ Domain, Set).

fdset_union(fdset(A), fdset(B), Set) :- range_to_fdset(A \/ B, Set).

fdset_union(Sets, Set) :-
    must_be(list, Sets),
    maplist(fdset_to_range, Sets, Domains),
    foldl(joined, Domains, 1..0, Domain),
    range_to_fdset(Domain, Set).

fdset_intersection(fdset(A), fdset(B), Set) :- range_to_fdset(\ (\ A \/ \ B), Set).

fdset_subtract(fdset(A), fdset(B), Set) :- range_to_fdset(\ (\ A \/ B), Set).

fdset_disjoint(A, B) :- fdset_intersection(A, B, Common), empty_fdset(Common).

fdset_intersect(A, B) :- \+ fdset_disjoint(A, B).

fdset_subset(A, B) :- fdset_subtract(A, B, Rest), empty_fdset(Rest).

fdset_eq(A, B) :- fdset_subset(A, B), fdset_subset(B, A).
