% What programs written for GNU Prolog commonly call, and SWI-Prolog lacks.

for(I, Low, High) :- between(Low, High, I).

nth(Index, List, X) :- nth1(Index, List, X).

suffix(Part, Whole) :- append(_, Part, Whole).

sublist(List, List).
sublist(Part, [First|Rest]) :- proper_sublist(Rest, First, Part).

proper_sublist(Rest, _, Rest).
proper_sublist([Next|Rest], _, Part) :- proper_sublist(Rest, Next, Part).
proper_sublist([Next|Rest], First, [First|Part]) :- proper_sublist(Rest, Next, Part).

list(Term) :- is_list(Term).

partial_list(Term) :- '$list_end'(Term, End), var(End).

list_or_partial_list(Term) :- ( is_list(Term) -> true ; partial_list(Term) ).

number_atom(Number, Atom) :-
    (   var(Number) -> atom_codes(Atom, Codes), number_codes(Number, Codes)
    ;   number_codes(Number, Codes), atom_codes(Atom, Codes)
    ).

write_to_atom(Atom, Term) :- format(atom(Atom), '~w', [Term]).

writeq_to_atom(Atom, Term) :- format(atom(Atom), '~q', [Term]).

format_to_atom(Atom, Format, Arguments) :- format(atom(Atom), Format, Arguments).

read_from_atom(Atom, Term) :- term_to_atom(Read, Atom), Term = Read.

randomize :- set_random(seed(random)).

set_seed(Seed) :- set_random(seed(Seed)).

cpu_time(Milliseconds) :- statistics(runtime, [Milliseconds|_]).

user_time(Milliseconds) :- cpu_time(Milliseconds).

real_time(Milliseconds) :- statistics(walltime, [Milliseconds|_]).
