% A left-recursive grammar of arithmetic, written as in a textbook: 8-3-2 is (8-3)-2.

:- table sum//1, product//1.

value(Text, Value) :- atom_chars(Text, Chars), phrase(sum(Value), Chars).

sum(V) --> sum(A), [+], product(B), { V is A + B }.
sum(V) --> sum(A), [-], product(B), { V is A - B }.
sum(V) --> product(V).

product(V) --> product(A), [*], factor(B), { V is A * B }.
product(V) --> factor(V).

factor(V) --> [Char], { char_type(Char, digit(V)) }.
factor(V) --> ['('], sum(V), [')'].
