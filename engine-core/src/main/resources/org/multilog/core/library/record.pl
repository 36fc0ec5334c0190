% Named fields. The directive
%
%     :- record point(x:integer=0, y).
%
% defines point_x/2, set_x_of_point/2,3, nb_set_x_of_point/2 and the same for y, and point_data/3,
% default_point/1, is_point/1, make_point/2,3, set_point_field/3 and set_point_fields/3,4.

:- op(1150, fx, record).

term_expansion((:- record(Specs)), Clauses) :-
    must_be(compound, Specs),
    findall(Clause, ( conjunct(Specs, Spec), record_clause(Spec, Clause) ), Clauses).

conjunct(Specs, Spec) :-
    ( Specs = (First, More) -> ( Spec = First ; conjunct(More, Spec) ) ; Spec = Specs ).

record_clause(Spec, Clause) :-
    must_be(compound, Spec),
    Spec =.. [Name|Declared],
    maplist(field, Declared, Fields),
    same_length(Fields, Values),
    Record =.. [Name|Values],
    prolog_load_context(module, Module),
    (   nth1(Index, Fields, Field), own_clause(Name, Field, Index, Record, Module, Clause)
    ;   common_clause(Name, Fields, Record, Module, Clause)
    ).

field(Declared, field(Name, Type, Default)) :-
    must_be(nonvar, Declared),
    ( Declared = (Typed = Default) -> true ; Typed = Declared ),
    ( nonvar(Typed), Typed = Name:Type -> true ; Name = Typed, Type = any ),
    must_be(atom, Name).

own_clause(Name, field(Field, Type, _), Index, Record, Module, Clause) :-
    Check = '$check_field'(Module, Type, Value),
    (   goal([Name,'_',Field], [Record,Value], Clause), arg(Index, Record, Value)
    ;   goal([set_,Field,'_of_',Name], [Value,Record,New], Head),
        with_value(Index, Record, Value, New),
        Clause = (Head :- Check)
    ;   member(Prefix-Assign, [set_-setarg,nb_set_-nb_setarg]),
        goal([Prefix,Field,'_of_',Name], [Value,Target], Head),
        goal([Assign], [Index,Target,Value], Assignment),
        Clause = (Head :- Check, Assignment)
    ).

common_clause(Name, Fields, Record, _, Clause) :-
    nth1(Index, Fields, field(Field, _, _)),
    arg(Index, Record, Value),
    goal([Name,'_data'], [Field,Record,Value], Clause).
common_clause(Name, Fields, Record, _, Clause) :-
    maplist(arg(3), Fields, Defaults),
    Record =.. [_|Defaults],
    goal([default_,Name], [Record], Clause).
common_clause(Name, Fields, Record, Module, (Head :- Body)) :-
    maplist(arg(2), Fields, Types),
    Record =.. [_|Values],
    goal([is_,Name], [Term], Head),
    Body = ( nonvar(Term), Term = Record, '$fields_fit'(Types, Values, Module) ).
common_clause(Name, Fields, Record, Module, (Head :- '$check_field'(Module, Type, Value))) :-
    nth1(Index, Fields, field(Field, Type, _)),
    Setting =.. [Field,Value],
    with_value(Index, Record, Value, New),
    goal([set_,Name,'_field'], [Setting,Record,New], Head).
common_clause(Name, _, _, _, Clause) :-
    atomic_list_concat([set_,Name,'_field'], Setter),
    goal([default_,Name], [Old], Default),
    (   goal([set_,Name,'_fields'], [Settings,Old,New], Head), Clause = (Head :- Set), Rest = []
    ;   goal([set_,Name,'_fields'], [Settings,Old,New,Rest], Head), Clause = (Head :- Set)
    ;   goal([make_,Name], [Settings,New], Head), Clause = (Head :- Default, Set), Rest = []
    ;   goal([make_,Name], [Settings,New,Rest], Head), Clause = (Head :- Default, Set)
    ),
    prolog_load_context(module, Module),
    Set = '$set_fields'(Settings, Module:Setter, Old, New, Rest).

goal(Parts, Arguments, Goal) :- atomic_list_concat(Parts, Name), Goal =.. [Name|Arguments].

with_value(Index, Record, Value, New) :-
    Record =.. [Name|Values],
    nth1(Index, Values, _, Others),
    nth1(Index, Changed, Value, Others),
    New =.. [Name|Changed].

% Settings that name no field are left over.
'$set_fields'([], _, Record, Record, []).
'$set_fields'([Setting|Settings], Setter, Record0, Record, Rest0) :-
    (   call(Setter, Setting, Record0, Next) -> Rest0 = Rest
    ;   Next = Record0, Rest0 = [Setting|Rest]
    ),
    '$set_fields'(Settings, Setter, Next, Record, Rest).

% A type is one of must_be/2, or the name of a record.
'$check_field'(Module, Type, Value) :-
    (   record_test(Module, Type, Test) -> ( call(Test, Value) -> true ; '$mismatch'(Type, Value) )
    ;   must_be(Type, Value)
    ).

'$fields_fit'([], [], _).
'$fields_fit'([Type|Types], [Value|Values], Module) :-
    ( record_test(Module, Type, Test) -> call(Test, Value) ; is_of_type(Type, Value) ),
    '$fields_fit'(Types, Values, Module).

record_test(Module, Type, Module:Test) :-
    atom(Type),
    \+ current_type(Type, _, _),
    atom_concat(is_, Type, Test),
    current_predicate(Module:Test/1).
