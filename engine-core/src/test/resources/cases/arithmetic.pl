% Evaluation and comparison. A case is named after its expression.

test('1 + 2 * 3 - 4', value(1 + 2 * 3 - 4, 3)).
test('1 + 2.0', value(1 + 2.0, 3.0)).
test('-(3)', value(-(3), -3)).
test('+(3)', value(+(3), 3)).
test('-(0.0)', value(-(0.0), -0.0)).
test('4 / 2', value(4 / 2, 2)).
test('7 / 2', value(7 / 2, 3.5)).
test('4 / 2.0', value(4 / 2.0, 2.0)).
test('-7 // 2', value(-7 // 2, -3)).
test('-7 div 2', value(-7 div 2, -4)).
test('-7 rem 2', value(-7 rem 2, -1)).
test('-7 mod 2', value(-7 mod 2, 1)).
test('7 mod -2', value(7 mod -2, -1)).
test('9223372036854775807 + 1', value(9223372036854775807 + 1, 9223372036854775808)).
test('-9223372036854775808 - 1', value(-9223372036854775808 - 1, -9223372036854775809)).
test('4294967296 * 4294967296', value(4294967296 * 4294967296, 18446744073709551616)).
test('-9223372036854775808 // -1', value(-9223372036854775808 // -1, 9223372036854775808)).
test('abs(-9223372036854775808)', value(abs(-9223372036854775808), 9223372036854775808)).
test('(1 << 70) - (1 << 70) + 1', value((1 << 70) - (1 << 70) + 1, 1)).
test('-(10 ** 30) mod 7', value(-(10 ** 30) mod 7, 6)).
test('-(10 ** 20) div 3', value(-(10 ** 20) div 3, -33333333333333333334)).
test('10 ** 400 / 10 ** 399', value(10 ** 400 / 10 ** 399, 10)).
test('abs(-2.5)', value(abs(-2.5), 2.5)).
test('sign(-3)', value(sign(-3), -1)).
test('sign(2.5)', value(sign(2.5), 1.0)).
test('min(1, 2.0)', value(min(1, 2.0), 1)).
test('max(1, 2.0)', value(max(1, 2.0), 2.0)).
test('max(1, 1.0)', value(max(1, 1.0), 1.0)).
test('min(0.0, -0.0)', value(min(0.0, -0.0), -0.0)).
test('max(nan, 1)', value(max(nan, 1), 1)).
test('gcd(12, -18)', value(gcd(12, -18), 6)).
test('gcd(0, 0)', value(gcd(0, 0), 0)).
test('gcd(10 ** 30, 15)', value(gcd(10 ** 30, 15), 5)).
test('lcm(4, -6)', value(lcm(4, -6), 12)).
test('lcm(0, 0)', value(lcm(0, 0), 0)).
test('2 ** 10', value(2 ** 10, 1024)).
test('2 ^ 100', value(2 ^ 100, 1267650600228229401496703205376)).
test('2 ** -1', value(2 ** -1, 0.5)).
test('2 ** 2.0', value(2 ** 2.0, 4.0)).
test('2 ** 0.0', value(2 ** 0.0, 1)).
test('0 ** 0.5', value(0 ** 0.5, 0)).
test('0 ^ 0', value(0 ^ 0, 1)).
test('2.0 ** 0', value(2.0 ** 0, 1)).
test('(-1) ** -3', value((-1) ** -3, -1)).
test('1 ^ (10 ** 30)', value(1 ^ (10 ** 30), 1)).
test('0 ^ (10 ** 30)', value(0 ^ (10 ** 30), 0)).
test('powm(2, 100, 7)', value(powm(2, 100, 7), 2)).
test('5 /\\ 3', value(5 /\ 3, 1)).
test('5 \\/ 3', value(5 \/ 3, 7)).
test('5 xor 3', value(5 xor 3, 6)).
test('\\ 5', value(\ 5, -6)).
test('1 << 64', value(1 << 64, 18446744073709551616)).
test('-8 >> 1', value(-8 >> 1, -4)).
test('-1 >> 100', value(-1 >> 100, -1)).
test('1 >> -1', value(1 >> -1, 2)).
test('(1 << 70) >> 69', value((1 << 70) >> 69, 2)).
test('0 << (1 << 70)', value(0 << (1 << 70), 0)).
test('msb(1000)', value(msb(1000), 9)).
test('lsb(12)', value(lsb(12), 2)).
test('popcount(255)', value(popcount(255), 8)).
test('getbit(5, 2)', value(getbit(5, 2), 1)).
test('numerator(3)', value(numerator(3), 3)).
test('denominator(3)', value(denominator(3), 1)).
test('round(2.5)', value(round(2.5), 3)).
test('round(-2.5)', value(round(-2.5), -3)).
test('round(0.49999999999999994)', value(round(0.49999999999999994), 0)).
test('integer(1.0e20)', value(integer(1.0e20), 100000000000000000000)).
test('truncate(-2.7)', value(truncate(-2.7), -2)).
test('floor(-2.1)', value(floor(-2.1), -3)).
test('ceiling(2.1)', value(ceiling(2.1), 3)).
test('floor(3)', value(floor(3), 3)).
test('float(3)', value(float(3), 3.0)).
test('float_integer_part(-3.5)', value(float_integer_part(-3.5), -3.0)).
test('float_fractional_part(-3.5)', value(float_fractional_part(-3.5), -0.5)).
test('sqrt(16)', value(sqrt(16), 4.0)).
test('log2(8)', value(log2(8), 3.0)).
test('log10(1000)', value(log10(1000), 3.0)).
test('copysign(2.0, -0.0)', value(copysign(2.0, -0.0), -2.0)).
test('copysign(-2, 1)', value(copysign(-2, 1), 2)).
test('nexttoward(1, 2)', value(nexttoward(1, 2), 1.0000000000000002)).
test('epsilon', value(epsilon, 2.220446049250313e-16)).
test('max_integer', value(max_integer, 9223372036854775807)).
test('min_integer', value(min_integer, -9223372036854775808)).
test('succ(1)', value(succ(1), 2)).
test('plus(1, 2)', value(plus(1, 2), 3)).
test('eval(1 + 2)', value(eval(1 + 2), 3)).
test('[0\'a]', value([0'a], 97)).
test('[a]', value([a], 97)).
test('"a"', value("a", 97)).

test('pi', near(pi, 3.141592653589793)).
test('e', near(e, 2.718281828459045)).
test('exp(1)', near(exp(1), 2.718281828459045)).
test('log(10)', near(log(10), 2.302585092994046)).
test('log(2, 1024)', near(log(2, 1024), 10)).
test('sin(1)', near(sin(1), 0.8414709848078965)).
test('cos(1)', near(cos(1), 0.5403023058681398)).
test('tan(1)', near(tan(1), 1.5574077246549023)).
test('cot(1)', near(cot(1), 0.6420926159343306)).
test('asin(0.5)', near(asin(0.5), 0.5235987755982989)).
test('acos(0.5)', near(acos(0.5), 1.0471975511965979)).
test('atan(2)', near(atan(2), 1.1071487177940904)).
test('acot(2)', near(acot(2), 0.4636476090008061)).
test('atan2(1, -1)', near(atan2(1, -1), 2.356194490192345)).
test('atan(1, 1)', near(atan(1, 1), 0.7853981633974483)).
test('sinh(1)', near(sinh(1), 1.1752011936438014)).
test('cosh(1)', near(cosh(1), 1.5430806348152437)).
test('tanh(1)', near(tanh(1), 0.7615941559557649)).
test('asinh(-1)', near(asinh(-1), -0.881373587019543)).
test('acosh(2)', near(acosh(2), 1.3169578969248166)).
test('atanh(0.5)', near(atanh(0.5), 0.5493061443340549)).
test('acoth(2)', near(acoth(2), 0.5493061443340549)).
test('lgamma(5)', near(lgamma(5), 3.1780538303479458)).
test('lgamma(0.5)', near(lgamma(0.5), 0.5723649429247001)).
test('lgamma(100.5)', near(lgamma(100.5), 361.4355404677776)).
test('erf(0.5)', near(erf(0.5), 0.5204998778130465)).
test('erf(-2)', near(erf(-2), -0.9953222650189527)).
test('erfc(1)', near(erfc(1), 0.15729920705028513)).
test('erfc(3)', near(erfc(3), 2.209049699858544e-5)).

test('_ + 1', _ is _ + 1, throws(error(instantiation_error, _))).
test('foo', _ is foo, throws(error(type_error(evaluable, foo/0), _))).
test('foo(1, 2)', _ is foo(1, 2), throws(error(type_error(evaluable, foo/2), _))).
test('[]', _ is [], throws(error(type_error(evaluable, []), _))).
test('[1,2]', _ is [1,2], throws(error(type_error([], [1,2]), _))).
test('"ab"', _ is "ab", throws(error(type_error([], "ab"), _))).
test('[f(x)]', _ is [f(x)], throws(error(type_error(character, f(x)), _))).
test('1 / 0', _ is 1 / 0, throws(error(evaluation_error(zero_divisor), _))).
test('1 / 0.0', _ is 1 / 0.0, throws(error(evaluation_error(zero_divisor), _))).
test('1 // 0', _ is 1 // 0, throws(error(evaluation_error(zero_divisor), _))).
test('1 mod 0', _ is 1 mod 0, throws(error(evaluation_error(zero_divisor), _))).
test('1 rem 0', _ is 1 rem 0, throws(error(evaluation_error(zero_divisor), _))).
test('1 div 0', _ is 1 div 0, throws(error(evaluation_error(zero_divisor), _))).
test('0 ^ -1', _ is 0 ^ -1, throws(error(evaluation_error(zero_divisor), _))).
test('0.0 / 0', _ is 0.0 / 0, throws(error(evaluation_error(undefined), _))).
test('sqrt(-1)', _ is sqrt(-1), throws(error(evaluation_error(undefined), _))).
test('log(-1)', _ is log(-1), throws(error(evaluation_error(undefined), _))).
test('acos(2)', _ is acos(2), throws(error(evaluation_error(undefined), _))).
test('acosh(0)', _ is acosh(0), throws(error(evaluation_error(undefined), _))).
test('(-8) ** 0.5', _ is (-8) ** 0.5, throws(error(evaluation_error(undefined), _))).
test('inf - inf', _ is inf - inf, throws(error(evaluation_error(undefined), _))).
test('1.0e308 * 10', _ is 1.0e308 * 10, throws(error(evaluation_error(float_overflow), _))).
test('exp(1000)', _ is exp(1000), throws(error(evaluation_error(float_overflow), _))).
test('log(0)', _ is log(0), throws(error(evaluation_error(float_overflow), _))).
test('float(10 ** 400)', _ is float(10 ** 400), throws(error(evaluation_error(float_overflow), _))).
test('1.0 mod 2', _ is 1.0 mod 2, throws(error(type_error(integer, 1.0), _))).
test('2 // 1.0', _ is 2 // 1.0, throws(error(type_error(integer, 1.0), _))).
test('1.0 >> 1', _ is 1.0 >> 1, throws(error(type_error(integer, 1.0), _))).
test('1 << 1.0', _ is 1 << 1.0, throws(error(type_error(integer, 1.0), _))).
test('1.0 /\\ 1', _ is 1.0 /\ 1, throws(error(type_error(integer, 1.0), _))).
test('\\ 1.0', _ is \ 1.0, throws(error(type_error(integer, 1.0), _))).
test('gcd(1.0, 2)', _ is gcd(1.0, 2), throws(error(type_error(integer, 1.0), _))).
test('msb(0)', _ is msb(0), throws(error(domain_error(not_less_than_one, 0), _))).
test('popcount(-1)', _ is popcount(-1), throws(error(domain_error(not_less_than_zero, -1), _))).
test('random(0)', _ is random(0), throws(error(domain_error(not_less_than_one, 0), _))).
test('numerator(3.0)', _ is numerator(3.0), throws(error(type_error(rational, 3.0), _))).
test('2 ** (2 ** 40)', _ is 2 ** (2 ** 40), throws(error(resource_error(_), _))).
test('7 ^ (10 ** 30)', _ is 7 ^ (10 ** 30), throws(error(resource_error(_), _))).
test('1 << (1 << 40)', _ is 1 << (1 << 40), throws(error(resource_error(_), _))).

test(is_unifies, 3.0 is 1 + 2, fails).
test(comparisons, (1 =:= 1.0, 1 =\= 2, 1 < 2, 2 =< 2, 3 > 2.5, 3 >= 3)).
test(not_less, 2 < 2, fails).
test(comparison_of_unbound, _ < 1, throws(error(instantiation_error, _))).
test(mixed_comparison_is_exact, (A = 9007199254740993, B = 9007199254740992.0, A > B)).
test(big_against_infinity, (Big is 10 ** 400, Big < inf, -inf < -Big)).
test(nan_is_unordered, (X is nan, X =\= X, \+ X =:= X, \+ X < 1, \+ X >= 1, \+ 1 > X, \+ 1 =< X)).
test(deep_expression, (left_sum(20000, 0, Sum), Sum =:= 20000)).
test(cyclic_expression, (X = X + 1, _ is X), throws(error(type_error(expression, _), _))).
test(runaway_product, (X is 1 << 3000000, catch((_ is X * X, fail), error(resource_error(_), _), true))).
test(giant_power, _ is 7 ** 3000000, throws(error(resource_error(integer_size), _))).
test(largest_shift, (X is msb(1 << (2 ** 22 - 1)), X =:= 2 ** 22 - 1)).
test(giant_gcd, _ is gcd(3 ** 100000, 5 ** 65000), throws(error(resource_error(integer_size), _))).
test(easy_giant_gcd, (X is 1 << 400000, gcd(X, 12) =:= 4, gcd(X, 0) =:= X, gcd(-X, 2 * X) =:= X, gcd(3 * X, 2 * X) =:= X)).
test(giant_powm, _ is powm(3, 1 << 20000, 1 << 20000 + 1), throws(error(resource_error(integer_size), _))).
test(random_in_range, forall(between(1, 50, _), (X is random(3), X >= 0, X < 3))).
test(random_big, (X is random(10 ** 30), X >= 0, X < 10 ** 30)).
test(random_float, (X is random_float, X > 0, X < 1)).
test(seed_repeats, (seeded_draw(7, X), seeded_draw(7, Y), seeded_draw(8, Z), X == Y, X \== Z)).
test(bad_random_option,
     set_random(colour(red)),
     throws(error(domain_error(random_option, colour(red)), _))).
test(clocks, (Cpu is cputime, float(Cpu), Now is realtime, integer(Now))).
test(succ_both_ways, (succ(3, X), succ(Y, 3), X-Y == 4-2)).
test(succ_widens, (succ(9223372036854775807, X), X == 9223372036854775808)).
test(zero_has_no_predecessor, succ(_, 0), fails).
test(succ_unbound, succ(_, _), throws(error(instantiation_error, _))).
test(succ_negative, succ(-1, _), throws(error(domain_error(not_less_than_zero, -1), _))).
test(succ_type, succ(1, a), throws(error(type_error(integer, a), _))).
test(plus_each_way, (plus(1, 2, X), plus(1, Y, 3), plus(Z, 2, 3), [X,Y,Z] == [3,2,1])).
test(plus_unbound, plus(_, _, 1), throws(error(instantiation_error, _))).
test(plus_type, plus(1.0, 2, _), throws(error(type_error(integer, 1.0), _))).
test(divmod, (divmod(-7, 2, Q, R), Q/R == -4/1)).
test(root, (nth_integer_root_and_remainder(3, -30, Root, Rest), Root/Rest == -3/ -3)).
test(big_root,
     (N is 10 ** 40 + 5, nth_integer_root_and_remainder(2, N, Root, 5), Root =:= 10 ** 20)).
test(even_root_of_negative,
     nth_integer_root_and_remainder(2, -4, _, _),
     throws(error(evaluation_error(undefined), _))).

value(Expression, Value) :- Result is Expression, Result == Value.

near(Expression, Value) :- abs(Expression - Value) =< 1.0e-13 * abs(Value).

left_sum(0, Sum, Sum) :- !.
left_sum(N, Sum0, Sum) :- M is N - 1, left_sum(M, Sum0 + 1, Sum).

seeded_draw(Seed, X) :- set_random(seed(Seed)), X is random(1000000).
