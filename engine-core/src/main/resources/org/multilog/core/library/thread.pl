% Independent goals. They are the alternatives of one disj, so the engine shares pure ones among its
% threads, and runs any other in order. As between threads, each goal works on a copy.

:- meta_predicate(concurrent(?, m, ?), concurrent_maplist(1, ?), concurrent_maplist(2, ?, ?),
    concurrent_maplist(3, ?, ?, ?), concurrent_forall(0, 0), concurrent_forall(0, 0, ?),
    concurrent_and(0, 0), concurrent_and(0, 0, ?), first_solution(?, m, ?)).

concurrent(Threads, Qualified, _) :-
    must_be(positive_integer, Threads),
    strip_module(Qualified, Module, Goals),
    must_be(list(callable), Goals),
    maplist(job(Module), Goals, Jobs),
    run_jobs(Jobs).

job(Module, Goal, Module:Goal).

concurrent_maplist(Goal, Xs) :- maplist(closure_job(Goal), Xs, Jobs), run_jobs(Jobs).

concurrent_maplist(Goal, Xs, Ys) :- maplist(closure_job(Goal), Xs, Ys, Jobs), run_jobs(Jobs).

concurrent_maplist(Goal, Xs, Ys, Zs) :-
    maplist(closure_job(Goal), Xs, Ys, Zs, Jobs),
    run_jobs(Jobs).

closure_job(Goal, X, call(Goal, X)).
closure_job(Goal, X, Y, call(Goal, X, Y)).
closure_job(Goal, X, Y, Z, call(Goal, X, Y, Z)).

run_jobs(Jobs) :-
    maplist(term_variables, Jobs, Variables),
    pairs_keys_values(Pairs, Jobs, Variables),
    catch(findall(Values, ( disj member(Job-Values, Pairs), run_job(Job) ), Results), '$job_failed',
          fail),
    Variables = Results.

run_job(Job) :- ( call(Job) -> true ; throw('$job_failed') ).

concurrent_forall(Generator, Test) :- \+ ( disj Generator, \+ Test ).

concurrent_forall(Generator, Test, _) :- concurrent_forall(Generator, Test).

concurrent_and(Generator, Test) :- disj Generator, once(Test).

concurrent_and(Generator, Test, _) :- concurrent_and(Generator, Test).

% The goals take turns, each from its start, with an allowance that grows from round to round.
first_solution(Template, Qualified, Options) :-
    strip_module(Qualified, Module, Goals),
    must_be(list(callable), Goals),
    maplist(job(Module), Goals, Jobs),
    option(on_fail(OnFail), Options, stop),
    option(on_error(OnError), Options, stop),
    take_turns(Jobs, [], 100000, Template, OnFail-OnError).

take_turns([], [Last|Earlier], Allowance, Template, Policy) :-
    reverse([Last|Earlier], Jobs),
    Larger is 4 * Allowance,
    take_turns(Jobs, [], Larger, Template, Policy).
take_turns([Job|Jobs], Waiting, Allowance, Template, Policy) :-
    findall(Template-Ending, turn(Job, Allowance, Ending), [Value-Ending]),
    (   Ending == solved -> Template = Value
    ;   Ending == unfinished -> take_turns(Jobs, [Job|Waiting], Allowance, Template, Policy)
    ;   Ending = raised(Ball), Policy \= _-continue -> throw(Ball)
    ;   ( Ending = raised(_) ; Policy = continue-_ )
    ->  take_turns(Jobs, Waiting, Allowance, Template, Policy)
    ).

turn(Job, Allowance, Ending) :-
    (   catch(call_with_inference_limit(Job, Allowance, Result), Ball, true)
    ->  (   nonvar(Ball) -> Ending = raised(Ball)
        ;   Result == inference_limit_exceeded -> Ending = unfinished
        ;   Ending = solved
        )
    ;   Ending = failed
    ).
