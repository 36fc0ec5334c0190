% Unit tests. Each unit is a module that inherits from the one around it, and each test is a
% predicate of that module, which shares its variables with the test's options:
%
%     test(sum, X == 3) :- X is 1 + 2.
%     'test 1'(sum, X == 3) :- X is 1 + 2.

begin_tests(Unit) :- begin_tests(Unit, []).

begin_tests(Unit, Options) :-
    must_be(atom, Unit),
    must_be(list, Options),
    atom_concat(plunit_, Unit, Module),
    '$set_source_module'(Outer, Module),
    set_module(Module:base(Outer)),
    use_module(library(plunit)),
    retractall('$test'(Module, _, _)),
    retractall('$test_unit'(Unit, _, _, _)),
    source_location(File, Line),
    assertz('$test_unit'(Unit, Module, Options, File:Line)),
    asserta('$open_test_unit'(Unit, Module, Outer)).

end_tests(Unit) :-
    (   retract('$open_test_unit'(Unit, _, Outer)) -> '$set_source_module'(_, Outer)
    ;   existence_error(open_test_unit, Unit)
    ).

term_expansion(Term, (Head :- Body)) :-
    test_clause(Term, Name, Options, Body),
    prolog_load_context(module, Module),
    once(clause('$open_test_unit'(_, Module, _), true)),
    flag('$tests_read', Number, Number + 1),
    atom_concat('test ', Number, Predicate),
    Head =.. [Predicate,Name,Options],
    source_location(File, Line),
    assertz('$test'(Module, Head, File:Line)).

test_clause(Term, Name, Options, Body) :-
    ( Term = (Head :- Body) -> nonvar(Head) ; Head = Term, Body = true ),
    ( Head = test(Name) -> Options = [] ; Head = test(Name, Options) ).

% Only timeout(Seconds), the limit of each test, changes anything.
set_test_options(Options) :-
    ( option(timeout(Seconds), Options) -> set_flag('$test_timeout', Seconds) ; true ).

% Loads X.plt for each X.pl that has been loaded.
load_test_files(_) :-
    forall(( source_file(File), atom_concat(File, t, Tests), exists_file(Tests) ),
           ensure_loaded(Tests)).

run_tests :- run_tests(all).

run_tests(Choice) :-
    findall(Status, ( '$test_result'(Choice, Result), report(Result, Status) ), Statuses),
    maplist(count_of(Statuses), [passed,failed,skipped], Counts),
    format(user_error, "% ~d passed, ~d failed, ~d skipped~n", Counts),
    \+ memberchk(failed, Statuses).

count_of(Statuses, Status, Count) :- aggregate_all(count, member(Status, Statuses), Count).

report(result(Unit, Name, File, Line, Status, Note, _), Status) :-
    (   Note == "" -> true
    ;   format(user_error, "~w:~d: ~w:~w ~w: ~w~n", [File,Line,Unit,Name,Status,Note])
    ).

% Runs the chosen tests, one for each solution. The result is
% result(Unit, Name, File, Line, Status, Note, Seconds), with passed, failed or skipped as Status.
'$test_result'(Choice, result(Unit, Name, File, Line, Status, Note, Seconds)) :-
    chosen(Choice, Unit, Names),
    clause('$test_unit'(Unit, Module, Options, UnitPlace), true),
    '$test_prepared'(Module, Options, Obstacle),
    (   clause('$test'(Module, Head, Place), true),
        arg(1, Head, TestName),
        ( Names == all -> true ; memberchk(TestName, Names) ),
        (   Obstacle == none -> '$test_outcome'(Module:Head, Name, Outcome, Seconds)
        ;   format(string(Name), "~w", [TestName]), Outcome = Obstacle, Seconds = 0.0
        )
    ;   Obstacle == none,
        '$test_step'(cleanup, Module, Options, Outcome),
        Outcome \== none,
        Place = UnitPlace, Name = "cleanup", Seconds = 0.0
    ),
    Place = File:Line,
    Outcome =.. [Status,Note].

chosen(Choice, Unit, Names) :-
    (   var(Choice) -> instantiation_error(Choice)
    ;   Choice == all -> Names = all
    ;   is_list(Choice) -> member(Each, Choice), chosen(Each, Unit, Names)
    ;   Choice = Whole:Some -> chosen(Whole, Unit, _), flatten([Some], Names)
    ;   clause('$test_unit'(Choice, _, _, _), true) -> Unit = Choice, Names = all
    ;   existence_error(unit_test, Choice)
    ).
