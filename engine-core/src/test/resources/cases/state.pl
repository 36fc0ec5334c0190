% Mutable terms, global variables, flags and the clock.

counted(Count) :-
    State = count(0),
    ( between(1, 3, _), arg(1, State, N), M is N + 1, nb_setarg(1, State, M), fail ; true ),
    State = count(Count).

spin(0, _) :- !.
spin(N, Cell) :- setarg(1, Cell, N), M is N - 1, spin(M, Cell).

test(setarg, (T = f(a), setarg(1, T, b), T == f(b))).
test(setarg_undone, (T = f(a), \+ \+ setarg(1, T, b), T == f(a))).
test(many_setargs_undone, (T = f(a), \+ \+ spin(20000, T), T == f(a))).
test(setarg_outside, setarg(2, f(a), b), fails).
test(setarg_number, setarg(1, 2, b), throws(error(type_error(compound, 2), _))).
test(nb_setarg_spares_the_clause, (counted(3), counted(3))).

test(nb_setval, (\+ \+ nb_setval(key, f(1)), nb_getval(key, f(1)))).
test(nb_setval_copies, (nb_setval(key, f(X)), X = 1, nb_getval(key, f(Y)), var(Y))).
test(b_setval, (nb_setval(key, 0), \+ \+ (b_setval(key, 1), b_getval(key, 1)), b_getval(key, 0))).
test(b_setval_shares, (b_setval(shared, X), X = 1, b_getval(shared, Y), Y == 1)).
test(nb_current, (nb_setval(key, 1), nb_current(key, 1), \+ nb_current(unset, _))).
test(nb_current_lists, (nb_setval(key, rare), nb_current(K, V), V == rare, K == key)).
test(nb_delete, (nb_setval(key, 1), nb_delete(key), \+ nb_current(key, _))).
test(unset, nb_getval(unset, _), throws(error(existence_error(variable, unset), _))).
test(bad_key, b_setval(f(x), 1), throws(error(type_error(_, f(x)), _))).
test(flag, (flag(f, 0, 5), flag(f, N, N * 2), flag(f, 10, 0))).
test(flag_unbound, flag(_, _, 1), throws(error(instantiation_error, _))).

test(bounded, current_prolog_flag(bounded, false)).
test(flag_synonym, current_prolog_flag(debug, off)).
test(flags_listed, (current_prolog_flag(F, toward_zero), F == integer_rounding_function)).
test(flag_missing, current_prolog_flag(no_such_flag, _), fails).
test(flag_made, (set_prolog_flag(my_flag, 1), current_prolog_flag(my_flag, 1))).
test(flag_fixed, set_prolog_flag(bounded, true), throws(error(permission_error(_, _, _), _))).
test(flag_bad_value, set_prolog_flag(double_quotes, x), throws(error(domain_error(_, x), _))).
test(flag_bad_name, current_prolog_flag(1, _), throws(error(type_error(atom, 1), _))).
test(double_quotes,
     setup_call_cleanup(set_prolog_flag(double_quotes, codes), term_to_atom([97], '"a"'),
                        set_prolog_flag(double_quotes, string))).
test(unknown_fails,
     setup_call_cleanup(set_prolog_flag(unknown, fail), \+ no_such, set_prolog_flag(unknown, error))).

test(runtime, (statistics(runtime, [Total,Since]), integer(Total), Since =< Total)).
test(cputime, (statistics(cputime, T), float(T))).
test(inferences, (statistics(inferences, A), counted(_), statistics(inferences, B), B > A)).
test(bad_statistic, statistics(nothing, _), throws(error(domain_error(statistics_key, nothing), _))).
test(get_time, (get_time(T), T > 1.0e9)).
test(getenv, getenv('MULTILOG_HAS_NO_SUCH_VARIABLE', _), fails).
test(garbage_collect, garbage_collect).
test(sleep, (get_time(A), sleep(0.02), sleep(-1), get_time(B), B - A > 0.015)).
test(sleep_type, sleep(a), throws(error(type_error(float, a), _))).
test(sleep_time_limit, call_with_time_limit(0.01, sleep(100)), throws(time_limit_exceeded)).
