% Qualified terms and files. A term without a qualifier comes from user.

:- meta_predicate(context_module(m), strip_module(m, ?, ?), @(:, ?), load_files(m), load_files(m, ?)).

strip_module(Term, Module, Plain) :- '$qualified'(Term, user, Module:Plain).

context_module(Scoped) :- '$qualified'(Scoped, user, Module:Module).

% Qualified has just the innermost qualifier of Term, or else Default.
'$qualified'(Term, Default, Qualified) :- innermost(Term, Default, 0, Qualified).

innermost(Term, Outer, Links, Qualified) :-
    (   nonvar(Term), Term = Module:Inner, atom(Module)
    ->  ( Links == 256, cyclic_term(Term) -> type_error(acyclic_term, Term) ; true ),
        More is Links + 1,
        innermost(Inner, Module, More, Qualified)
    ;   Qualified = Outer:Term
    ).

% Calls a goal in its own module, with its meta-arguments read in another.
@(Goal, Context) :-
    must_be(atom, Context),
    strip_module(Goal, Module, Plain),
    (   '$meta_head'(Module:Plain, Head), Plain \= _:_
    ->  Plain =.. [Name|Arguments],
        Head =.. [_|Kinds],
        maplist(in_context(Context), Kinds, Arguments, Qualified),
        Call =.. [Name|Qualified],
        call(Module:Call)
    ;   call(Goal)
    ).

in_context(Context, Kind, Argument, Qualified) :-
    ( Kind == (?) -> Qualified = Argument ; Qualified = Context:Argument ).

load_files(Files) :- load_files(Files, []).

load_files(Files, Options) :-
    must_be(list, Options),
    ( memberchk(imports(Imports), Options) -> true ; Imports = all ),
    (   memberchk(reexport(true), Options) -> reexport(Files, Imports)
    ;   ( memberchk(if(not_loaded), Options) ; Imports \== all ) -> use_module(Files, Imports)
    ;   memberchk(if(exists), Options), strip_module(Files, _, File), \+ is_list(File), \+ exists_source(File)
    ->  true
    ;   consult(Files)
    ).
