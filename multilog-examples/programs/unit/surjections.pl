% The number of surjections from N things onto M, after the example in chapter IV of the thesis on
% unit resolution. No channel is declared, so those that the three processes need are derived.
%
%   multilog solve surjections.pl -q 'surj(30, 10, X)' --strategy unit --stats

:- process(top).
surj(0, 0, 1).
surj(N, 0, 0) :- N > 0.
surj(N, M, X) :- M > 0, surj(N, M, 1, X).

% surj(N, M, K, X): X of the surjections send at least K things to one chosen value.
:- process(sums).
surj(N, _, K, 0) :- K > N.
surj(N, M, K, X) :-
    K =< N, K1 is K + 1, N1 is N - K, M1 is M - 1,
    binom(N, K, Ways) & surj(N, M, K1, Larger) & surj(N1, M1, Rest),
    X is Larger + Rest * Ways.

:- process(binomials).
binom(_, 0, 1).
binom(N, N, 1).
binom(N, K, B) :-
    K > 0, N > K, N1 is N - 1, K1 is K - 1,
    binom(N1, K, Without) & binom(N1, K1, With),
    B is Without + With.
