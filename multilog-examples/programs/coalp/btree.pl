% Binary trees of bits. SLD only ever grows the rightmost branch; coalp lists them all, by size.
%   multilog solve btree.pl --strategy coalp -q 'btree(X)' --limit 11

bit(0).
bit(1).

btree(empty).
btree(tree(Left, Bit, Right)) :- btree(Left), bit(Bit), btree(Right).
