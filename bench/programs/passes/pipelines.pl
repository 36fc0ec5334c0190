% Sequences of steps that take each of three inputs to a multiple of 11.

double(X, Y) :- Y is 2 * X.
square(X, Y) :- Y is X * X mod 1009.
halve(X, Y) :- Y is X // 2.
add_seven(X, Y) :- Y is X + 7.
flip(X, Y) :- Y is X xor 21.

step(Step) :- member(Step, [double, square, halve, add_seven, flip]).
run(Step, X, Y) :- call(Step, X, Y).

pipeline(N, Steps) :-
    length(Steps, N),
    maplist(step, Steps),
    forall(member(X, [3, 10, 29]), ( foldl(run, Steps, X, Y), Y mod 11 =:= 0 )).
