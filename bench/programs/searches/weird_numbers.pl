% Weird numbers: the proper divisors add up to more than the number,
% yet no selection of them adds up to it exactly.
proper_divisors(N, Ds) :-
    Half is N // 2,
    findall(D, (between(1, Half, D), 0 is N mod D), Ds).

makes(0, _) :- !.
makes(T, [D|Ds]) :- D =< T, Rest is T - D, makes(Rest, Ds).
makes(T, [_|Ds]) :- makes(T, Ds).

weird(Max, N) :-
    between(2, Max, N),
    proper_divisors(N, Ds),
    sum_list(Ds, Sum),
    Sum > N,
    reverse(Ds, Descending),
    \+ makes(N, Descending).
