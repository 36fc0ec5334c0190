% Symbolic differentiation: cuts, and building large terms.

run :-
    derivative((x + 1) * ((x^2 + 2) * (x^3 + 3)), x, _ + _),
    derivative(x / x / x / x / x / x / x / x / x / x, x, _ / _),
    derivative(log(log(log(log(log(log(log(log(log(log(x)))))))))), x, _ / _),
    derivative(x * x * x * x * x * x * x * x * x * x, x, _ + _).

derivative(U + V, X, DU + DV) :- !, derivative(U, X, DU), derivative(V, X, DV).
derivative(U - V, X, DU - DV) :- !, derivative(U, X, DU), derivative(V, X, DV).
derivative(U * V, X, DU * V + U * DV) :- !, derivative(U, X, DU), derivative(V, X, DV).
derivative(U / V, X, (DU * V - U * DV) / V^2) :- !, derivative(U, X, DU), derivative(V, X, DV).
derivative(U^N, X, DU * N * U^M) :- !, integer(N), M is N - 1, derivative(U, X, DU).
derivative(log(U), X, DU / U) :- !, derivative(U, X, DU).
derivative(X, X, 1) :- !.
derivative(_, _, 0).
