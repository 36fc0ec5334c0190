% A proof with 3^n leaves. Equal subgoals are one node, so its coinductive tree has n + 1 atoms.
%   multilog graph ttree.pl --strategy coalp -q 'ttree(s(s(s(0))))'

ttree(0).
ttree(s(Height)) :- ttree(Height), ttree(Height), ttree(Height).
