% The part of tabling that is written in Prolog.

:- meta_predicate(call_delays(0, ?)).

% Condition is true, or the conjunction of the undefined goals on which a solution of Goal rests.
call_delays(Goal, Condition) :-
    '$suspend_delays'(Outer),
    call(Goal),
    '$resume_delays'(Outer, Condition).
