% What programs ask of SWI-Prolog's environment. There is no debugger, backtrace or colour here,
% and memory is set for the whole query, so requests for those change nothing.

:- meta_predicate(catch_with_backtrace(0, ?, 0)).

notrace.

debug.

nodebug.

trim_stacks.

garbage_collect_atoms.

garbage_collect_clauses.

create_prolog_flag(Flag, Value, Options) :-
    (   memberchk(keep(true), Options), current_prolog_flag(Flag, _) -> true
    ;   set_prolog_flag(Flag, Value)
    ).

set_prolog_stack(_, _).

catch_with_backtrace(Goal, Ball, Recovery) :- catch(Goal, Ball, Recovery).

ansi_format(_, Format, Arguments) :- format(Format, Arguments).

get_flag(Key, Value) :- flag(Key, Current, Current), Value = Current.

set_flag(Key, Value) :- flag(Key, _, Value).

statistics :-
    statistics(cputime, Seconds),
    statistics(inferences, Inferences),
    format(user_error, "% ~3f seconds cpu time for ~D inferences~n", [Seconds, Inferences]).
