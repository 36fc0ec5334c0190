% Ways to shunt wagons 1..N through a dead-end siding and a passing loop
% so that they leave with odd and even numbers alternating, Leader first.
move(yard([W|In], Siding, Loop, Out), yard(In, [W|Siding], Loop, Out), push).
move(yard([W|In], Siding, Loop, Out), yard(In, Siding, Loop1, Out), queue) :-
    append(Loop, [W], Loop1).
move(yard(In, [W|Siding], Loop, Out), yard(In, Siding, Loop, [W|Out]), pop) :-
    may_follow(Out, W).
move(yard(In, Siding, [W|Loop], Out), yard(In, Siding, Loop, [W|Out]), release) :-
    may_follow(Out, W).

may_follow([], _).
may_follow([Last|_], W) :- (Last + W) mod 2 =:= 1.

run(yard([], [], [], Out), Out, []).
run(Yard, Out, [Move|Moves]) :-
    move(Yard, Next, Move),
    run(Next, Out, Moves).

shunt(N, Leader, Moves) :-
    numlist(1, N, Wagons),
    run(yard(Wagons, [], [], []), Out, Moves),
    last(Out, Leader).
