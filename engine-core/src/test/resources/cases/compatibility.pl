% What programs written for SWI-Prolog call besides the main libraries.

letter(C) --> [C], { C \== (',') }.

test(copy_term_plain, (copy_term(f(X), C, Gs), C = f(Y), Y \== X, Gs == [])).
test(copy_term_goals, (dif(X, a), copy_term(X, Y, Gs), Gs == [dif(Y, a)], Y = a)).
test(copy_term_follows_goals, (freeze(X, Y = 1), dif(Y, 2), copy_term(X, _, [_,_]))).
test(term_attvars, (freeze(X, true), term_attvars(f(_, X), Vs), Vs == [X])).
test(sequence, (phrase(sequence(letter, L), [a,b]), L == [a,b])).
test(separated, (phrase(sequence(letter, [','], L), [a,',',b]), L == [a,b])).
test(separated_output, (phrase(sequence(letter, [','], [a,b]), L), L == [a,',',b])).
test(separator_at_the_end, phrase(sequence(letter, [','], _), [a,',']), fails).
test(optional, (phrase(optional([a], {X = none}), []), X == none)).
test(string_lines, (string_lines("a\nb\n", L), L == ["a","b"], string_lines(S, L), S == "a\nb\n")).
test(writef, writef('%w and %d\\n%s 5%', [f(x), 2, [104,105]]), writes("f(x) and 2\nhi 5%")).
test(writef_columns, writef('%3l|%3r|%4c|', [a, b, c]), writes("a  |  b|  c |")).
test(writef_plain, writef('a%w'), writes("a%w")).
test(old_names, (checklist(atom, [a]), concat(a, b, ab), merge([1,3], [1,2], [1,1,2,3]), sformat(S, '~w', [a]), S == "a")).
test(no_debugger, (notrace, nodebug, set_prolog_stack(global, limit(2000000000)))).
test(catch_with_backtrace, (catch_with_backtrace(throw(a), B, true), B == a)).
test(ansi_format, ansi_format([bold], '~w', [a]), writes("a")).
test(flags, (set_flag(k, 3), get_flag(k, V), V == 3)).
test(expand_term, (expand_term((a --> b), C), C = (a(_, _) :- b(_, _)), expand_term(f(x), f(x)))).
test(missing_file, read_file_to_terms('no such file', _, []), throws(error(existence_error(source_sink, _), _))).
test(time_limit, call_with_time_limit(0.01, (repeat, fail)), throws(time_limit_exceeded)).
test(no_time, call_with_time_limit(0, true), throws(time_limit_exceeded)).
test(time_limit_is_once, findall(X, call_with_time_limit(1000, member(X, [1,2])), [1])).
test(inner_time_limit, call_with_time_limit(1000, catch(call_with_time_limit(0.01, (repeat, fail)), time_limit_exceeded, true))).
test(outer_time_limit, call_with_time_limit(0.01, call_with_time_limit(1000, (repeat, fail))), throws(time_limit_exceeded)).
test(time_limit_ends_with_its_goal,
     (forall(member(G, [true, fail, throw(a)]),
             (ignore(catch(call_with_time_limit(1000, G), a, true)), '$deadline'(D), D =:= inf)))).
