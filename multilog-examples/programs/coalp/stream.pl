% Infinite streams. No derivation ends, but each step tells more of the answer.
%   multilog solve stream.pl --strategy coalp -q 'bits(S)' --steps 4
%   multilog solve stream.pl --strategy coalp -q 'fibonacci(0, 1, S)' --steps 20

bit(0).
bit(1).

bits([Bit|Bits]) :- bit(Bit), bits(Bits).

fibonacci(This, Next, [This|Rest]) :- Sum is This + Next, fibonacci(Next, Sum, Rest).
