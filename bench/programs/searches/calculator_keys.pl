% Sequences of N key presses that take a toy calculator from one number to another.
add_three(X, Y) :- Y is X + 3.
less_seven(X, Y) :- X >= 7, Y is X - 7.
double(X, Y) :- Y is 2 * X.
halve(X, Y) :- X mod 2 =:= 0, Y is X // 2.
square(X, Y) :- X < 100, Y is X * X.
backspace(X, Y) :- X >= 10, Y is X // 10.

presses(0, X, X, []).
presses(N, From, To, [Key|Keys]) :-
    N > 0,
    member(Key, [add_three, less_seven, double, halve, square, backspace]),
    call(Key, From, Shown),
    N1 is N - 1,
    presses(N1, Shown, To, Keys).
