% Grammar rules and library(dcg/basics).

:- use_module(library(dcg/basics)).

test(terminals, (phrase(greeting, [hello, world]), \+ phrase(greeting, [hello]))).
test(rest, (phrase(greeting, [hello, prolog, x], Rest), Rest == [x])).
test(generates, (findall(L, phrase(greeting, L), Ls), Ls == [[hello, world], [hello, prolog]])).
test(string_literal, (phrase("ab", Codes), Codes == [0'a, 0'b])).
test(cut, (findall(R, phrase(committed, [a,b], R), Rs), Rs == [[b]])).
test(cut_is_steadfast, phrase(committed, [a,b], [a,b]), fails).
test(negation, (phrase((\+ [a], [X]), [b]), X == b, \+ phrase((\+ [a], [_]), [a]))).
test(condition, (phrase(([a] -> [b] ; [c]), [c]), \+ phrase(([a] -> [b] ; [a]), [a]))).
test(soft_condition, findall(X, phrase((([X] ; {X = none}) *-> [] ; []), [a], _), [a, none])).
test(bar, phrase(([a] | [b]), [b])).
test(braces, phrase(({X = 1}, [X], {}), [1])).
test(call, phrase(call(twice, [a]), [a,a])).
test(pushback, (phrase(peek(X), [a,b], Rest), X-Rest == a-[a,b])).
test(partial_terminals, (phrase([a|T], [a,b]), T == [b])).
test(translate, (dcg_translate_rule((a --> b, c), C), C =@= (a(S0, S) :- b(S0, S1), c(S1, S)))).
test(unbound_body, phrase(_, []), throws(error(instantiation_error, _))).
test(number_in_body, phrase(([a], 1), [b]), throws(error(type_error(callable, 1), _))).
test(bad_terminals, phrase([a|b], _), throws(error(type_error(list_or_partial_list, [a|b]), _))).
test(no_list, phrase([], a), throws(error(type_error(list, a), _))).
test(unbound_head, dcg_translate_rule((_ --> a), _), throws(error(instantiation_error, _))).
test(control_as_head,
     dcg_translate_rule(((a ; b) --> c), _),
     throws(error(permission_error(define, dcg_nonterminal, _), _))).

test(integer, (parses(integer(X), "-12x", "x"), X == -12, parses(integer(Y), "+3", ""), Y == 3)).
test(number, (parses(number(X), "1.5e2,", ","), X == 150.0, parses(number(Y), "7.", "."), Y == 7)).
test(float, (parses(float(X), "2", ""), X == 2.0)).
test(hexadecimal, (parses(xinteger(X), "fFg", "g"), X == 255, parses(xdigits([1,10]), "1a", ""))).
test(digits,
     (parses((digit(0'1), digits(Ds)), "123a", "a"), Ds == `23`, parses(xdigit(11), "b", ""))).
test(blanks, (parses((blank, blanks), " \n a", "a"), parses((white, whites), " \t\n", "\n"))).
test(line_ends,
     (parses(blanks_to_nl, "  \nb", "b"), parses(eol, "\r\nb", "b"), parses(eos, "", ""))).
test(nonblanks, (parses((nonblank(0'a), nonblanks(Cs)), "abc d", " d"), Cs == `bc`)).
test(string, (parses((string(S), ","), "ab,c", "c"), S == `ab`)).
test(string_without, (parses(string_without(",;", S), "ab;c", ";c"), S == `ab`)).
test(remainder, (parses(remainder(R), "ab", ""), R == `ab`)).
test(alpha_to_lower, (parses(alpha_to_lower(C), "Q", ""), C == 0'q)).
test(variable_name, (parses(prolog_var_name(N), "Ab_1+", "+"), N == 'Ab_1')).
test(writes, (phrase((atom(x), integer(12), xinteger(255), number(1.5)), Cs), Cs == `x12ff1.5`)).

greeting --> [hello], subject.

subject --> [world].
subject --> [prolog].

committed --> [a], !.
committed --> [].

twice(Body) --> Body, Body.

peek(X), [X] --> [X].

parses(Body, Text, Left) :-
    string_codes(Text, Codes),
    once(phrase(Body, Codes, Rest)),
    string_codes(Left, Rest).
