% Taking goals apart, and putting them together.

pi_head(Indicator, Head) :-
    (   ( nonvar(Indicator) -> Indicator = Module:Plain ; nonvar(Head), Head = Module:Goal )
    ->  Indicator = Module:Plain, Head = Module:Goal, pi_head(Plain, Goal)
    ;   nonvar(Indicator), Indicator = Name//Written
    ->  Arity is Written + 2, functor(Head, Name, Arity)
    ;   Indicator = Name/Arity, functor(Head, Name, Arity)
    ).

head_name_arity(Head, Name, Arity) :- functor(Head, Name, Arity).

most_general_goal(Goal, General) :- pi_head(Indicator, Goal), pi_head(Indicator, General).

extend_goal(Closure, Extra, Goal) :-
    (   var(Closure) -> Goal =.. [call,Closure|Extra]
    ;   Closure = Module:Plain -> Goal = Module:Extended, extend_goal(Plain, Extra, Extended)
    ;   Closure =.. Parts, append(Parts, Extra, All), Goal =.. All
    ).

mkconj(First, Second, Both) :-
    ( First == true -> Both = Second ; Second == true -> Both = First ; Both = (First, Second) ).

comma_list(Term, List) :- chain(',', Term, List).

semicolon_list(Term, List) :- chain(;, Term, List).

chain(Operator, Term, List) :-
    (   var(Term), is_list(List)
    ->  reverse(List, [Last|Earlier]), foldl(joined(Operator), Earlier, Last, Term)
    ;   operands(Operator, Term, Found, []), List = Found
    ).

joined(Operator, Left, Right, Term) :- Term =.. [Operator,Left,Right].

operands(Operator, Term, List, Tail) :-
    (   compound(Term), joined(Operator, Left, Right, Term)
    ->  operands(Operator, Left, List, Middle), operands(Operator, Right, Middle, Tail)
    ;   List = [Term|Tail]
    ).
