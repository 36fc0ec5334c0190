% What programs ask of SWI-Prolog's environment. There is no debugger, backtrace or colour here,
% and memory is set for the whole query, so requests for those change nothing.

:- meta_predicate(catch_with_backtrace(0, ?, 0)).

notrace.

nodebug.

set_prolog_stack(_, _).

catch_with_backtrace(Goal, Ball, Recovery) :- catch(Goal, Ball, Recovery).

ansi_format(_, Format, Arguments) :- format(Format, Arguments).

get_flag(Key, Value) :- flag(Key, Current, Current), Value = Current.

set_flag(Key, Value) :- flag(Key, _, Value).

expand_term(Term, Expanded) :-
    (   nonvar(Term), current_predicate(term_expansion/2), user:term_expansion(Term, Own) -> true
    ;   Own = Term
    ),
    ( is_list(Own) -> maplist(translated, Own, Expanded) ; translated(Own, Expanded) ).

translated(Term, Clause) :-
    ( nonvar(Term), Term = (_ --> _) -> dcg_translate_rule(Term, Clause) ; Clause = Term ).

statistics :-
    statistics(cputime, Seconds),
    statistics(inferences, Inferences),
    format(user_error, "% ~3f seconds cpu time for ~D inferences~n", [Seconds, Inferences]).
