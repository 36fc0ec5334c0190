test(exact_division, (X is 1 rdiv 3 + 1 rdiv 6, X == 1r2)).
test(whole_is_integer, (X is 8 rdiv (3 - 8 rdiv 3), X == 24)).
test(lowest_terms, (atom_number('-2r4', X), X == -1r2, rational(X, -1, 2))).
test(types, (number(1r2), rational(1r2), atomic(1r2), \+ integer(1r2), \+ float(1r2))).
test(division_stays_exact, (X is 2 / 1r3, X == 6, Y is 1r2 / 2, Y == 1r4)).
test(with_a_float, (X is 1r2 + 0.25, X == 0.75)).
test(nearest_float, (X is float(1r3), X =:= 1 / 3.0, Y is float(-(10**400) rdiv (3 * 10**399)), Y =:= -10 / 3.0)).
test(order, (msort([1r2, 0.5, 1, 0], [0, 0.5, 1r2, 1]), 1r3 > 0.3333333333333333)).
test(rounding, (maplist(is, [3, -3, -3, 1, -1], [round(5r2), round(-5r2), truncate(-7r2), ceiling(1r2), floor(-1r2)]))).
test(parts, (X is float_fractional_part(-7r2), X == -1r2, 7 is numerator(7r2), 2 is denominator(7r2))).
test(powers, (4 is 1r2 ** -2, 2r3 is 8r27 ** 1r3, -2 is -8 ** 1r3, X is 2 ** 1r2, X =:= sqrt(2))).
test(even_root_of_negative, _ is -4 ** 1r2, throws(error(evaluation_error(undefined), _))).
test(from_floats, (1r4 is rational(0.25), -1r10 is rationalize(-0.1), rational(0.1) =\= 1r10)).
test(zero_divisor, _ is 1 rdiv 0, throws(error(evaluation_error(zero_divisor), _))).
test(no_float, _ is 1.0 rdiv 2, throws(error(type_error(rational, 1.0), _))).
test(no_integer, _ is 1r2 mod 2, throws(error(type_error(integer, 1r2), _))).
test(written, (format(atom(A), '~q ~20f ~0f', [1 - -1r2, 2r3, 5r2]), A == '1- -1r2 0.66666666666666666667 3')).
test(zero_denominator, term_to_atom(_, '1r0'), throws(error(syntax_error(illegal_number), _))).
test(in_a_search, findall(A-B, (between(1, 40, A), between(1, 40, B), X is A rdiv B, number(X), X + 1r2 =:= 29r2), [14-1, 28-2])).
test(sorted_in_a_search, (findall(L, (between(2, 3, B), X is 1 rdiv B, msort([X, 2r5], L)), Ls), Ls == [[2r5, 1r2], [1r3, 2r5]])).
