% Pairs of numbers whose Roman numerals are anagrams of each other.
numeral(1000, 'M'). numeral(900, 'CM'). numeral(500, 'D'). numeral(400, 'CD').
numeral(100, 'C').  numeral(90, 'XC').  numeral(50, 'L').  numeral(40, 'XL').
numeral(10, 'X').   numeral(9, 'IX').   numeral(5, 'V').   numeral(4, 'IV').
numeral(1, 'I').

roman(0, '') :- !.
roman(N, Roman) :-
    numeral(Value, Symbol),
    Value =< N, !,
    Rest is N - Value,
    roman(Rest, Tail),
    atom_concat(Symbol, Tail, Roman).

letters(N, Sorted) :- roman(N, R), atom_chars(R, Chars), msort(Chars, Sorted).

anagrams(Max, A, B) :-
    between(1, Max, A),
    letters(A, Letters),
    Next is A + 1,
    between(Next, Max, B),
    letters(B, Letters).
