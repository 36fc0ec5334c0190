% A time limit that a program sets for one goal, and can catch.

:- meta_predicate(call_with_time_limit(?, 0)).

call_with_time_limit(Seconds, Goal) :-
    ( Seconds > 0 -> true ; throw(time_limit_exceeded) ),
    get_time(Now),
    Own is Now + Seconds,
    '$deadline'(Outer),
    ( Own < Outer -> '$set_deadline'(Own), once(Goal), '$set_deadline'(Outer) ; once(Goal) ).
