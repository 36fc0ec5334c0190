% Small wrappers around the control constructs and the clock.

:- meta_predicate(apply(:, ?), assertion(0), call_cleanup(0, 0), time(0)).

call_cleanup(Goal, Cleanup) :- setup_call_cleanup(true, Goal, Cleanup).

apply(Closure, Arguments) :- Goal =.. [call,Closure|Arguments], call(Goal).

assertion(Goal) :-
    ( \+ \+ catch(Goal, _, fail) -> true ; throw(error(assertion_failed(user:Goal), _)) ).

% Reports on standard error after each solution, and when the goal fails or throws.
time(Goal) :-
    usage(Start),
    (   catch(Goal, Ball, (report(Start), throw(Ball))) *-> report(Start)
    ;   report(Start), fail
    ).

usage(usage(Inferences, Cpu, Wall)) :-
    statistics(inferences, Inferences),
    statistics(cputime, Cpu),
    get_time(Wall).

report(usage(Inferences0, Cpu0, Wall0)) :-
    usage(usage(Inferences1, Cpu1, Wall1)),
    Inferences is Inferences1 - Inferences0,
    Cpu is Cpu1 - Cpu0,
    Wall is Wall1 - Wall0,
    format(user_error, "% ~D inferences, ~3f CPU in ~3f seconds~n", [Inferences, Cpu, Wall]).

% The JVM collects garbage when it needs to.
garbage_collect.
