% Numbers that take at least Min rounds of "add the number written backwards"
% to become a palindrome, giving up when they grow beyond 17 digits.
rounds(N, Done, Rounds) :-
    number_codes(N, Digits),
    reverse(Digits, Mirror),
    (   Digits == Mirror
    ->  Rounds = Done
    ;   number_codes(R, Mirror),
        Next is N + R,
        atom_length(Next, Len),
        Len =< 17,
        Done1 is Done + 1,
        rounds(Next, Done1, Rounds)
    ).

slow_palindrome(Max, Min, N, Rounds) :-
    between(1, Max, N),
    rounds(N, 0, Rounds),
    Rounds >= Min.
