% Checking types, and raising the standard errors.

type_error(Type, Culprit) :- throw(error(type_error(Type, Culprit), _)).

domain_error(Domain, Culprit) :- throw(error(domain_error(Domain, Culprit), _)).

existence_error(Kind, Culprit) :- throw(error(existence_error(Kind, Culprit), _)).

existence_error(Kind, Culprit, Set) :- throw(error(existence_error(Kind, Culprit, Set), _)).

permission_error(Action, Kind, Culprit) :- throw(error(permission_error(Action, Kind, Culprit), _)).

instantiation_error(_) :- throw(error(instantiation_error, _)).

uninstantiation_error(Culprit) :- throw(error(uninstantiation_error(Culprit), _)).

resource_error(Resource) :- throw(error(resource_error(Resource), _)).

representation_error(Limit) :- throw(error(representation_error(Limit), _)).

syntax_error(Message) :- throw(error(syntax_error(Message), _)).

must_be(Type, X) :- ( is_of_type(Type, X) -> true ; reject(Type, X) ).

is_of_type(Type, X) :-
    (   var(Type) -> instantiation_error(Type)
    ;   fits(Type, X) -> true
    ;   \+ known_type(Type), own_type(Type), has_own_type(Type, X)
    ).

reject(Type, X) :-
    (   \+ known_type(Type), \+ own_type(Type) -> existence_error(type, Type)
    ;   Type == var -> uninstantiation_error(X)
    ;   ( var(X) ; Type == ground ) -> instantiation_error(X)
    ;   Type == list_or_partial_list -> type_error(list, X)
    ;   list_type(Type, Element), fits(list_or_partial_list, X)
    ->  ( is_list(X) -> check_elements(X, Element) ; instantiation_error(X) )
    ;   type_error(Type, X)
    ).

current_type(Type, X, is_of_type(Type, X)) :- known_type(Type).

check_elements([X|Xs], Type) :- must_be(Type, X), check_elements(Xs, Type).

known_type(Type) :-
    (   list_type(Type, _)
    ;   memberchk(Type,
                  [ any, acyclic, atom, atomic, between(_, _), boolean, callable, char, code,
                    compound, constant, cyclic, float, ground, integer, list_or_partial_list,
                    negative_integer, nonneg, nonvar, number, oneof(_), pair, positive_integer,
                    rational, string, symbol, text, var
                  ])
    ).

list_type(list, any).
list_type(proper_list, any).
list_type(list(Type), Type).
list_type(chars, char).
list_type(codes, code).

fits(any, _).
fits(acyclic, X) :- acyclic_term(X).
fits(atom, X) :- atom(X).
fits(atomic, X) :- atomic(X).
fits(between(Low, High), X) :-
    ( integer(Low), ( integer(High) ; High == inf ) -> integer(X) ; number(X) ),
    X >= Low,
    X =< High.
fits(boolean, X) :- ( X == true ; X == false ).
fits(callable, X) :- callable(X).
fits(char, X) :- atom(X), atom_length(X, 1).
fits(chars, X) :- fits(list(char), X).
fits(code, X) :- fits(between(0, 0x10FFFF), X).
fits(codes, X) :- fits(list(code), X).
fits(compound, X) :- compound(X).
fits(constant, X) :- atomic(X).
fits(cyclic, X) :- cyclic_term(X).
fits(float, X) :- float(X).
fits(ground, X) :- ground(X).
fits(integer, X) :- integer(X).
fits(list, X) :- is_list(X).
fits(list(Type), X) :- is_list(X), all_fit(X, Type).
fits(list_or_partial_list, X) :- '$list_end'(X, End), ( var(End) ; End == [] ).
fits(negative_integer, X) :- integer(X), X < 0.
fits(nonneg, X) :- integer(X), X >= 0.
fits(nonvar, X) :- nonvar(X).
fits(number, X) :- number(X).
fits(oneof(Choices), X) :- nonvar(X), \+ \+ memberchk(X, Choices).
fits(pair, X) :- nonvar(X), X = _-_.
fits(positive_integer, X) :- integer(X), X > 0.
fits(proper_list, X) :- is_list(X).
fits(rational, X) :- rational(X).
fits(string, X) :- string(X).
fits(symbol, X) :- atom(X).
fits(text, X) :- ( atom(X) ; string(X) ; fits(chars, X) ; fits(codes, X) ).
fits(var, X) :- var(X).

all_fit([], _).
all_fit([X|Xs], Type) :- is_of_type(Type, X), all_fit(Xs, Type).

% A program adds a type with clauses for error:has_type/2.
own_type(Type) :- hook(Type, _, Hook), predicate_property(Hook, defined), \+ \+ clause(Hook, _).

has_own_type(Type, X) :- hook(Type, X, Hook), once(Hook).

hook(Type, X, error:has_type(Type, X)).
