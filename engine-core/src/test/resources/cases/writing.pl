% Writing terms: quotes, brackets, spaces and options.

portray(secret(_)) :- write(hidden).

test(write, write(f('A b', "s", [1, 2|c], {x})), writes("f(A b,s,[1,2|c],{x})")).
test(writeln, (writeln(a), current_output(S), writeln(S, 'B')), writes("a\nB\n")).
test(quotes, writeq(['A', a, [], '[]', {}, '', ',', '|', ;, '.', '/*', é, "a\"b"]),
     writes("['A',a,[],'[]',{},'',',','|',;,'.','/*',é,\"a\\\"b\"]")).
test(escapes, writeq('a\n\t\\\'\e'), writes("'a\\n\\t\\\\\\'\\x1B\\'")).
test(brackets, writeq([1*(2+3), 1-(2-3), (1-2)-3, (a, b), f((a :- b))]),
     writes("[1*(2+3),1-(2-3),1-2-3,(a,b),f((a:-b))]")).
test(minus, writeq([-(1), -1, -(-1), -a, -(-a), 1-(-1), -(1)^2]),
     writes("[- 1,-1,- -1,-a,- -a,1- -1,(- 1)^2]")).
test(words, writeq([a is b, a mod (b+c), (a+b) mod c]), writes("[a is b,a mod (b+c),(a+b)mod c]")).
test(operators_as_atoms, writeq([-, -(-), (-) = (-), \+ (a, b)]),
     writes("[-,- (-),(-)=(-),\\+ (a,b)]")).
test(equal_priorities, (op(200, yf, cubed), writeq([cubed(-a), -(cubed(a)), cubed(a^b)])),
     writes("[(-a)cubed,-a cubed,(a^b)cubed]")).
test(floats, writeq([0.1, -0.0, 1.0e14, 1.0e15, 0.0001, 1.0e-5, 2.0e23, 5.0e-324]),
     writes("[0.1,-0.0,100000000000000.0,1.0e+15,0.0001,1.0e-5,2.0e+23,5.0e-324]")).
test(numbered_variables, writeq(['$VAR'(1), '$VAR'(27), '$VAR'(x)]), writes("[B,B1,'$VAR'(x)]")).
test(variables_keep_their_names,
     (with_output_to(atom(A), write(X)), with_output_to(atom(A), write(X)),
      \+ with_output_to(atom(A), write(_)))).
test(cycle, (X = f(X), write(X)), writes("@(S_1,[S_1=f(S_1)])")).
test(cyclic_list, (X = [a|X], write(X)), writes("@(S_1,[S_1=[a|S_1]])")).
test(endless_text_of_shared_term,
     (length(Levels, 60), foldl([_, T, f(T, T)]>>true, Levels, a, Term), write(Term)),
     throws(error(resource_error(_), _))).
test(canonical, write_canonical([X+_, X, '$VAR'(1), "s"]), writes("[+(A,_),A,'$VAR'(1),\"s\"]")).
test(print, print('A'), writes("'A'")).
test(print_asks_portray, print(secret(1)), writes("hidden")).
test(to_a_stream,
     (current_output(S), write(S, 'A'), writeq(S, 'A'), print(S, 'A'), write_canonical(S, 1+2),
      write_term(S, 'A', []), portray_clause(S, a)),
     writes("A'A''A'+(1,2)Aa.\n")).

test(ignore_ops, write_term(['A'+1], [quoted(true), ignore_ops(true)]), writes("[+('A',1)]")).
test(numbervars, (write_term('$VAR'(0), []), write_term('$VAR'(0), [numbervars(true)])),
     writes("$VAR(0)A")).
test(priority, write_term(a+b, [priority(400)]), writes("(a+b)")).
test(spacing, write_term(f(a, [b, c]), [spacing(next_argument)]), writes("f(a, [b, c])")).
test(depth_of_list, write_term([1, 2, 3, 4, 5], [max_depth(3)]), writes("[1,2|...]")).
test(depth_of_term, write_term(f(g(h(i(j)))), [max_depth(3)]), writes("f(g(h(...)))")).
test(variable_names, write_term(f(X), [variable_names(['Name'=X])]), writes("f(Name)")).
test(full_stop, write_term(+, [fullstop(true), nl(true)]), writes("+ .\n")).
test(bad_flag, write_term(a, [quoted(x)]), throws(error(type_error(bool, x), _))).
test(partial_options, write_term(a, [quoted(true)|_]), throws(error(instantiation_error, _))).
test(bad_name, write_term(a, [variable_names([x=_])]), throws(error(domain_error(_, x), _))).

test(portray_fact, portray_clause(p(X, _, X, 'A b', [1, 2])), writes("p(A, _, A, 'A b', [1, 2]).\n")).
test(portray_rule, portray_clause((p(X) :- a(X), (b -> c ; d), \+ e)),
     writes("p(A) :-\n    a(A),\n    (   b\n    ->  c\n    ;   d\n    ),\n    \\+ e.\n")).
test(portray_negation, portray_clause((p :- \+ (a, b))),
     writes("p :-\n    \\+ ( a,\n         b\n       ).\n")).
test(portray_directive, portray_clause((:- a, b)), writes(":- a,\n   b.\n")).

test(output_to_forms,
     (with_output_to(atom(a), write(a)), with_output_to(string("a"), write(a)),
      with_output_to(chars([a]), write(a)), with_output_to(codes([97|t], t), write(a)))).
test(output_to_keeps_bindings, (with_output_to(atom(_), X = 1), X == 1)).
test(output_to_fails, with_output_to(atom(_), fail), fails).
test(output_to_restores, (catch(with_output_to(atom(_), (write(a), throw(x))), x, true), write(b)),
     writes("b")).
test(output_to_unknown, with_output_to(foo(_), true), throws(error(domain_error(_, _), _))).

% Standard error becomes the current output for the length of a goal.
on_error_stream(Goal) :-
    stream_property(Error, alias(user_error)),
    current_output(Output),
    setup_call_cleanup(set_stream(Output, alias(user_error)), Goal,
                       set_stream(Error, alias(user_error))).

test(message_format, on_error_stream(print_message(warning, format("a~w", [b]))),
     writes("warning: ab\n")).
test(message_error, on_error_stream(print_message(error, error(type_error(list, a), _))),
     writes("error: type error: expected list, found a\n")).
test(message_silent, on_error_stream(print_message(silent, a)), writes("")).
