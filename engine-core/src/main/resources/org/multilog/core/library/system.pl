% Small wrappers around the control constructs and the clock.

:- meta_predicate(apply(:, ?), assertion(:), call_cleanup(0, 0), call_cleanup(0, ?, 0),
    setup_call_catcher_cleanup(0, 0, ?, 0), time(0), $(:)).

call_cleanup(Goal, Cleanup) :- setup_call_cleanup(true, Goal, Cleanup).

call_cleanup(Goal, Catcher, Cleanup) :- setup_call_catcher_cleanup(true, Goal, Catcher, Cleanup).

setup_call_catcher_cleanup(Setup, Goal, Catcher, Cleanup) :-
    duplicate_term(ended(!), Ended),
    setup_call_cleanup(Setup, noting_end(Goal, Ended), ( Ended = ended(Catcher) -> Cleanup ; true )).

noting_end(Goal, Ended) :-
    catch(call_cleanup(Goal, Last = true), Ball, (nb_setarg(1, Ended, exception(Ball)), throw(Ball))),
    ( Last == true -> !, nb_setarg(1, Ended, exit) ; true ).
noting_end(_, Ended) :- nb_setarg(1, Ended, fail), fail.

apply(Closure, Arguments) :- Goal =.. [call,Closure|Arguments], call(Goal).

assertion(Goal) :-
    (   \+ \+ catch(Goal, _, fail) -> true
    ;   '$qualified'(Goal, user, Qualified), throw(error(assertion_failed(Qualified), _))
    ).

% Whether a choice point is left depends on indexing and on lanes, so only failure is an error.
$(Goal) :-
    (   call(Goal) -> true
    ;   strip_module(Goal, _, Plain), throw(error(determinism_error(Plain, det, fail, goal), _))
    ).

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
