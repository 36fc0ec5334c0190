% Ways to bracket the chain 1 - 2 - ... - N so that it has a given value.
bracket([X], X).
bracket(Numbers, L - R) :-
    Left = [_|_],
    Right = [_|_],
    append(Left, Right, Numbers),
    bracket(Left, L),
    bracket(Right, R).

chain_value(N, Value, Expr) :-
    numlist(1, N, Numbers),
    bracket(Numbers, Expr),
    Value is Expr.
