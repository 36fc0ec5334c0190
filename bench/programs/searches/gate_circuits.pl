% Circuits of N two-input gates whose last gate computes a given truth table
% of three inputs. A signal is its truth table as an eight-bit number.
and(A, B, C) :- C is A /\ B.
nand(A, B, C) :- C is 255 - (A /\ B).
differ(A, B, C) :- C is A xor B.

circuit(N, Target, Gates) :- wire(N, [240, 204, 170], Target, Gates).

wire(0, [Target|_], Target, []).
wire(N, Signals, Target, [gate(Kind, A, B)|Gates]) :-
    N > 0,
    append(_, [A|Older], Signals),
    member(B, Older),
    member(Kind, [and, nand, differ]),
    call(Kind, A, B, Out),
    \+ memberchk(Out, Signals),
    N1 is N - 1,
    wire(N1, [Out|Signals], Target, Gates).
