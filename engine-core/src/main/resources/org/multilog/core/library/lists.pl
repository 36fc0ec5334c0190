% The list predicates that searches use most. They are plain Prolog, so that they run in lanes.
% The rarer ones are in list_utilities, since this file is parsed by most runs.

:- mode(member(?, +), reverse(+, ?), last(+, ?), sum_list(+, ?), max_list(+, ?), min_list(+, ?),
    permutation(+, ?), numlist(+, +, ?), append(+, +, ?), append(?, ?, +), nth0(?, +, ?),
    nth1(?, +, ?), select(?, +, ?)).
:- lane_form(memberchk_from(?, ?, ?), nth_from(?, ?, ?, ?), reverse_onto(?, ?, ?)).

% The helpers look one cell ahead, so that the last element leaves no choice point.
member(X, [First|Rest]) :- member_from(Rest, First, X).

member_from(_, X, X).
member_from([Next|Rest], _, X) :- member_from(Rest, Next, X).

select(X, [First|Rest], Others) :- select_from(Rest, First, X, Others).

select_from(Rest, X, X, Rest).
select_from([Next|Rest], First, X, [First|Others]) :- select_from(Rest, Next, X, Others).

% Only a very long walk looks for a cycle, so ordinary lists need no test that lanes lack.
memberchk(X, List) :- memberchk_from(List, X, 0).

memberchk_from(List, X, Steps) :-
    (   List = [First|Rest]
    ->  (   X = First -> true
        ;   Steps < 65536 -> Next is Steps + 1, memberchk_from(Rest, X, Next)
        ;   '$memberchk_long'(X, Rest)
        )
    ;   List \== [],
        '$mismatch'(list, List)
    ).

append([], Ys, Ys).
append([X|Xs], Ys, [X|Zs]) :- append(Xs, Ys, Zs).

permutation(Xs, Ys) :-
    (   var(Ys), is_list(Xs) -> true
    ;   is_list(Ys) -> length(Ys, Length), length(Xs, Length)
    ;   length(Xs, Length), length(Ys, Length)
    ),
    arrange(Xs, Ys).

arrange([], []).
arrange([X|Xs], [Y|Ys]) :- select_from(Xs, X, Y, Others), arrange(Others, Ys).

nth0(Index, List, X) :- nth_from(0, Index, List, X).

nth1(Index, List, X) :- nth_from(1, Index, List, X).

nth_from(Base, Index, List, X) :-
    (   integer(Index) -> Index >= Base, far_element_at(List, Base, Index, X)
    ;   var(Index) -> List = [First|Rest], each_position(Rest, First, Base, Index, X)
    ;   '$mismatch'(integer, Index)
    ).

% A long way is gone eight cells to a call.
far_element_at(List, Here, Index, X) :-
    (   Index - Here < 32 -> element_at(List, Here, Index, X)
    ;   List = [_,_,_,_,_,_,_,_|Rest], Next is Here + 8, far_element_at(Rest, Next, Index, X)
    ).

element_at([First|Rest], Here, Index, X) :-
    (   Here =:= Index -> X = First
    ;   Next is Here + 1, element_at(Rest, Next, Index, X)
    ).

each_position(_, X, Index, Index, X).
each_position([Second|Rest], _, Here, Index, X) :-
    Next is Here + 1,
    each_position(Rest, Second, Next, Index, X).

numlist(Low, High, List) :-
    ( integer(Low) -> true ; '$mismatch'(integer, Low) ),
    ( integer(High) -> true ; '$mismatch'(integer, High) ),
    Low =< High,
    count_up(Low, High, List).

count_up(Low, High, [Low|Rest]) :-
    (   Low =:= High -> Rest = []
    ;   Next is Low + 1, count_up(Next, High, Rest)
    ).

reverse(Xs, Ys) :-
    ( is_list(Xs) -> true ; same_length(Xs, Ys) ),
    reverse_onto(Xs, [], Ys).

reverse_onto([], Ys, Ys).
reverse_onto([X|Xs], Done, Ys) :- reverse_onto(Xs, [X|Done], Ys).

same_length([], []).
same_length([_|Xs], [_|Ys]) :- same_length(Xs, Ys).

last([First|Rest], Last) :- last_from(Rest, First, Last).

last_from([], Last, Last).
last_from([Next|Rest], _, Last) :- last_from(Rest, Next, Last).

sum_list(Xs, Sum) :- sum_from(Xs, 0, Sum).

sum_from([], Sum, Sum).
sum_from([X|Xs], Sum0, Sum) :- Sum1 is Sum0 + X, sum_from(Xs, Sum1, Sum).

max_list([X|Xs], Max) :- max_from(Xs, X, Max).

max_from([], Max, Max).
max_from([X|Xs], Max0, Max) :- Max1 is max(Max0, X), max_from(Xs, Max1, Max).

min_list([X|Xs], Min) :- min_from(Xs, X, Min).

min_from([], Min, Min).
min_from([X|Xs], Min0, Min) :- Min1 is min(Min0, X), min_from(Xs, Min1, Min).
