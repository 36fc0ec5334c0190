% Lambda expressions: Parameters>>Goal, Free/Parameters>>Goal and Free/Goal.
% Each call works on a copy that shares only the variables of Free with the original.

:- meta_predicate('>>'(?, :), '>>'(?, :, ?), '>>'(?, :, ?, ?), '>>'(?, :, ?, ?, ?),
    '>>'(?, :, ?, ?, ?, ?), '>>'(?, :, ?, ?, ?, ?, ?), '>>'(?, :, ?, ?, ?, ?, ?, ?),
    '>>'(?, :, ?, ?, ?, ?, ?, ?, ?), '/'(?, :), '/'(?, :, ?), '/'(?, :, ?, ?), '/'(?, :, ?, ?, ?),
    '/'(?, :, ?, ?, ?, ?), '/'(?, :, ?, ?, ?, ?, ?), '/'(?, :, ?, ?, ?, ?, ?, ?),
    '/'(?, :, ?, ?, ?, ?, ?, ?, ?)).

'>>'(Head, Goal) :- apply_lambda(Head, Goal, []).
'>>'(Head, Goal, A1) :- apply_lambda(Head, Goal, [A1]).
'>>'(Head, Goal, A1, A2) :- apply_lambda(Head, Goal, [A1,A2]).
'>>'(Head, Goal, A1, A2, A3) :- apply_lambda(Head, Goal, [A1,A2,A3]).
'>>'(Head, Goal, A1, A2, A3, A4) :- apply_lambda(Head, Goal, [A1,A2,A3,A4]).
'>>'(Head, Goal, A1, A2, A3, A4, A5) :- apply_lambda(Head, Goal, [A1,A2,A3,A4,A5]).
'>>'(Head, Goal, A1, A2, A3, A4, A5, A6) :- apply_lambda(Head, Goal, [A1,A2,A3,A4,A5,A6]).
'>>'(Head, Goal, A1, A2, A3, A4, A5, A6, A7) :- apply_lambda(Head, Goal, [A1,A2,A3,A4,A5,A6,A7]).

'/'(Free, Goal) :- apply_lambda(Free/[], Goal, []).
'/'(Free, Goal, A1) :- apply_lambda(Free/[], Goal, [A1]).
'/'(Free, Goal, A1, A2) :- apply_lambda(Free/[], Goal, [A1,A2]).
'/'(Free, Goal, A1, A2, A3) :- apply_lambda(Free/[], Goal, [A1,A2,A3]).
'/'(Free, Goal, A1, A2, A3, A4) :- apply_lambda(Free/[], Goal, [A1,A2,A3,A4]).
'/'(Free, Goal, A1, A2, A3, A4, A5) :- apply_lambda(Free/[], Goal, [A1,A2,A3,A4,A5]).
'/'(Free, Goal, A1, A2, A3, A4, A5, A6) :- apply_lambda(Free/[], Goal, [A1,A2,A3,A4,A5,A6]).
'/'(Free, Goal, A1, A2, A3, A4, A5, A6, A7) :- apply_lambda(Free/[], Goal, [A1,A2,A3,A4,A5,A6,A7]).

apply_lambda(Head, Goal, Arguments) :-
    (   nonvar(Head), Head = Free/_
    ->  copy_term_nat(Head-Goal, Free/Parameters-Body)
    ;   copy_term_nat(Head-Goal, Parameters-Body)
    ),
    ( is_list(Parameters) -> true ; must_be(list, Parameters) ),
    pass(Parameters, Arguments, Extra, Head>>Goal),
    (   Extra == [] -> call(Body)
    ;   Call =.. [call,Body|Extra], call(Call)
    ).

pass([], Extra, Extra, _).
pass([Parameter|Parameters], Arguments, Extra, Lambda) :-
    (   Arguments = [Argument|More] -> Parameter = Argument, pass(Parameters, More, Extra, Lambda)
    ;   throw(error(domain_error(lambda_parameters, Lambda), _))
    ).
