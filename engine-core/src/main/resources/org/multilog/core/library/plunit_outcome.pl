% Runs one test of library(plunit). An outcome is passed(Note), failed(Note) or skipped(Note).

% There is one solution, or one for each of the generator in the option forall/1.
'$test_outcome'(Module:Head, Label, Outcome, Seconds) :-
    Head =.. [_,Name,Given],
    ( is_list(Given) -> maplist(normal, Given, Options) ; normal(Given, Only), Options = [Only] ),
    (   memberchk(forall(Generator), Options), \+ memberchk(blocked(_), Options)
    ->  term_variables(Generator, Values),
        catch(findall(Values, Module:Generator, Cases), Ball, true),
        (   var(Ball) -> member(Values, Cases), note("~w ~w", [Name,show(Values)], Label)
        ;   note("~w", [Name], Label),
            failure("forall raised ~w", [show(Ball)], Outcome), Seconds = 0.0
        )
    ;   note("~w", [Name], Label)
    ),
    ( var(Outcome) -> timed(Module:Head, Options, Outcome, Seconds) ; true ).

normal(Option, Normal) :-
    (   var(Option) -> Normal = unknown(Option)
    ;   is_comparison(Option) -> Normal = true(Option)
    ;   Option = error(Formal) -> Normal = throws(error(Formal, _))
    ;   Option = error(_, _) -> Normal = throws(Option)
    ;   Option == false -> Normal = fail
    ;   memberchk(Option,
                  [ all(_), blocked(_), cleanup(_), condition(_), fail, fixme(_), forall(_), nondet,
                    occurs_check(_), set(_), setup(_), sto(_), throws(_), timeout(_), true, true(_)
                  ])
    ->  Normal = Option
    ;   Normal = unknown(Option)
    ).

is_comparison(Goal) :-
    compound(Goal),
    compound_name_arity(Goal, Name, 2),
    memberchk(Name, [=,==,=:=,=@=]).

timed(Test, Options, Outcome, Seconds) :-
    get_time(Start),
    findall(Found, once(outcome(Test, Options, Found)), [Plain]),
    get_time(End),
    Seconds is End - Start,
    (   memberchk(fixme(Reason), Options), Plain = failed(_)
    ->  note("fixme: ~w", [Reason], Note), Outcome = skipped(Note)
    ;   Outcome = Plain
    ).

outcome(_, Options, Outcome) :-
    memberchk(unknown(Option), Options),
    failure("unknown option ~w", [show(Option)], Outcome).
outcome(Module:Head, Options, Outcome) :-
    '$test_prepared'(Module, Options, Obstacle),
    (   Obstacle == none
    ->  judge(Module:Head, Options, Verdict),
        '$test_step'(cleanup, Module, Options, Trouble),
        ( Trouble \== none, Verdict = passed(_) -> Outcome = Trouble ; Outcome = Verdict )
    ;   Outcome = Obstacle
    ).

% The obstacle is the outcome of a test or a unit that cannot run, or else none.
'$test_prepared'(Module, Options, Obstacle) :-
    '$test_step'(condition, Module, Options, Refusal),
    ( Refusal == none -> '$test_step'(setup, Module, Options, Obstacle) ; Obstacle = Refusal ).

% Runs the goal of the option condition, setup or cleanup. If all is well, the outcome is none.
'$test_step'(Step, Module, Options, Outcome) :-
    Option =.. [Step,Goal],
    (   Step == condition, memberchk(blocked(Reason), Options)
    ->  note("blocked: ~w", [Reason], Note), Outcome = skipped(Note)
    ;   \+ memberchk(Option, Options) -> Outcome = none
    ;   memberchk(Option, Options), catch(Module:Goal, Ball, true)
    ->  ( var(Ball) -> Outcome = none ; failure("its ~w raised ~w", [Step,show(Ball)], Outcome) )
    ;   Step == condition -> Outcome = skipped("")
    ;   failure("its ~w failed", [Step], Outcome)
    ).

judge(Test, Options, Outcome) :-
    ( memberchk(timeout(Limit), Options) -> true ; get_flag('$test_timeout', Limit) ),
    catch(( Limit > 0 -> call_with_time_limit(Limit, run(Test, Options, Ending))
          ; run(Test, Options, Ending)
          ),
          Ball,
          Ending = raised(Ball)),
    Test = Module:_,
    verdict(Ending, Module, Options, Outcome).

run(Test, Options, Ending) :-
    (   ( memberchk(all(Comparison), Options) ; memberchk(set(Comparison), Options) )
    ->  Comparison =.. [Name,Template,Expected],
        findall(Template, Test, Found),
        (   memberchk(set(_), Options) -> sort(Found, Got), sort(Expected, Wanted)
        ;   Got = Found, Wanted = Expected
        ),
        Ending = answers(Name, Got, Wanted)
    ;   memberchk(nondet, Options) -> ( call(Test) -> Ending = succeeded("") ; Ending = failed )
    ;   call_cleanup(Test, Finished = true),
        ( Finished == true -> Note = "" ; Note = "it left a choice point" )
    ->  Ending = succeeded(Note)
    ;   Ending = failed
    ).

verdict(raised(Ball), _, Options, Outcome) :-
    (   memberchk(throws(Expected), Options)
    ->  (   subsumes_term(Expected, Ball) -> Outcome = passed("")
        ;   failure("expected the exception ~w, got ~w", [show(Expected),show(Ball)], Outcome)
        )
    ;   subsumes_term(error(assertion_failed(_), _), Ball)
    ->  Ball = error(assertion_failed(Qualified), _),
        strip_module(Qualified, _, Goal),
        failure("the assertion ~w does not hold", [show(Goal)], Outcome)
    ;   failure("it raised ~w", [show(Ball)], Outcome)
    ).
verdict(failed, _, Options, Outcome) :-
    ( memberchk(fail, Options) -> Outcome = passed("") ; Outcome = failed("it has no solution") ).
verdict(answers(Name, Got, Wanted), _, _, Outcome) :-
    (   catch(maplist(Name, Got, Wanted), error(_, _), fail) -> Outcome = passed("")
    ;   failure("expected the answers ~w, got ~w", [show(Wanted),show(Got)], Outcome)
    ).
verdict(succeeded(Note), Module, Options, Outcome) :-
    (   memberchk(fail, Options) -> Outcome = failed("it must fail, but succeeded")
    ;   memberchk(throws(Ball), Options)
    ->  failure("expected the exception ~w, but it succeeded", [show(Ball)], Outcome)
    ;   member(true(Check), Options), \+ catch(Module:Check, error(_, _), fail)
    ->  (   is_comparison(Check)
        ->  Check =.. [_,Got,Wanted],
            failure("expected ~w, got ~w", [show(Wanted),show(Got)], Outcome)
        ;   failure("~w does not hold", [show(Check)], Outcome)
        )
    ;   Outcome = passed(Note)
    ).

failure(Format, Arguments, failed(Note)) :- note(Format, Arguments, Note).

note(Format, Arguments, Note) :-
    maplist(abridged, Arguments, Texts),
    format(string(Note), Format, Texts).

abridged(Argument, Text) :-
    (   subsumes_term(show(_), Argument)
    ->  copy_term_nat(Argument, show(Term)),
        term_variables(Term, Variables),
        maplist(=('$VAR'('_')), Variables),
        format(string(Text), "~W", [Term,[quoted(true),numbervars(true),max_depth(30)]])
    ;   Text = Argument
    ).
