% A script's arguments. A program describes its options with opt_type(Flag, Name, Type),
% opt_help(Name, Text) and opt_meta(Name, Placeholder).

:- meta_predicate(argv_options(m, ?, ?), argv_options(m, ?, ?, ?), argv_usage(m)).

% This must not hide the main/0 of a program that was written for one name space.
main :-
    (   findall(Owner, current_predicate(Owner:main/0), [Module])
    ->  print_message(warning, format("main/0 is not exported by the module ~q", [Module])),
        call(Module:main)
    ;   ( Module = user ; true ), current_predicate(Module:main/1)
    ->  current_prolog_flag(argv, Words), call(Module:main, Words)
    ;   existence_error(procedure, main/0)
    ).

argv_options(Words, Positional, Options) :-
    argv_options(Words, Positional, Options, [on_error(halt(1))]).

argv_options(Qualified, Positional, Options, Settings) :-
    strip_module(Qualified, Module, Words),
    must_be(list, Words),
    ( described(Module, opt_type(_, _, _)) -> Guide = Module ; Guide = [] ),
    option(options_after_arguments(Mixed), Settings, true),
    catch(words(Words, Guide, Mixed, Found, Parsed), error(opt_error(Mistake), _),
          refuse(Mistake, Settings)),
    (   Guide \== [], memberchk(help(true), Parsed), \+ described(Module, opt_type(_, help, _))
    ->  argv_usage(Module:debug), halt(0)
    ;   Positional = Found, Options = Parsed
    ).

described(Module, Fact) :- predicate_property(Module:Fact, defined), call(Module:Fact).

words([], _, _, [], []).
words([Word|Words], Guide, Mixed, Positional, Options) :-
    (   Word == '--' -> Positional = Words, Options = []
    ;   atom_concat('--', Long, Word)
    ->  long(Guide, Long, Words, Rest, Option),
        Options = [Option|More],
        words(Rest, Guide, Mixed, Positional, More)
    ;   atom_chars(Word, [-,Letter|Letters]),
        ( Guide \== [] ; maplist(is_letter, [Letter|Letters]) )
    ->  short([Letter|Letters], Guide, Words, Rest, Options, More),
        words(Rest, Guide, Mixed, Positional, More)
    ;   Mixed == false -> Positional = [Word|Words], Options = []
    ;   Positional = [Word|Later], words(Words, Guide, Mixed, Later, Options)
    ).

is_letter(Char) :- char_type(Char, csymf).

long(Guide, Long, Words, Rest, Option) :-
    (   sub_atom(Long, Before, _, After, =)
    ->  sub_atom(Long, 0, Before, _, Spelled), sub_atom(Long, _, After, 0, Text), Given = [Text]
    ;   Spelled = Long, Given = []
    ),
    atomic_list_concat(Parts, -, Spelled),
    atomic_list_concat(Parts, '_', Flag),
    (   Given == [], negated(Guide, Flag, Name, Value) -> Rest = Words
    ;   flag_type(Guide, Flag, Name, Type),
        (   Given = [Text] -> Rest = Words, value(Flag, Type, Text, Value)
        ;   Guide == [] -> Rest = Words, Value = true
        ;   switch(Type, Value) -> Rest = Words
        ;   next_value(Flag, Type, Words, Rest, Value)
        )
    ),
    Option =.. [Name,Value].

negated(Guide, Flag, Name, Value) :-
    (   Guide == [] -> atom_concat(no_, Name, Flag), Value = false
    ;   \+ described(Guide, opt_type(Flag, _, _)),
        ( atom_concat(no_, Plain, Flag) ; atom_concat(no, Plain, Flag) ),
        described(Guide, opt_type(Plain, Name, Type)),
        switch(Type, On),
        ( On == true -> Value = false ; Value = true )
    ).

short([], _, Words, Words, Options, Options).
short([Flag|Letters], Guide, Words, Rest, [Option|Options], More) :-
    flag_type(Guide, Flag, Name, Type),
    Option =.. [Name,Value],
    (   ( Guide == [] -> Value = true ; switch(Type, Value) )
    ->  short(Letters, Guide, Words, Rest, Options, More)
    ;   Letters == [] -> next_value(Flag, Type, Words, Rest, Value), Options = More
    ;   atom_chars(Text, Letters), value(Flag, Type, Text, Value), Rest = Words, Options = More
    ).

flag_type(Guide, Flag, Name, Type) :-
    (   Guide == [] -> Name = Flag, Type = (number | atom)
    ;   described(Guide, opt_type(Flag, Name, Type)) -> true
    ;   memberchk(Flag, [h,?,help]) -> Name = help, Type = boolean
    ;   mistake(unknown_option(Guide:Flag))
    ).

switch(boolean, true).
switch(boolean(Value), Value).

next_value(Flag, Type, Words, Rest, Value) :-
    ( Words = [Text|Rest] -> value(Flag, Type, Text, Value) ; mistake(missing_value(Flag, Type)) ).

value(Flag, Type, Text, Value) :-
    ( converted(Type, Text, Found) -> Value = Found ; mistake(value_type(Flag, Type, Text)) ).

converted(Type, Text, Value) :-
    switch(Type, _),
    downcase_atom(Text, Word),
    (   memberchk(Word, [true,on,yes,'1']) -> Value = true
    ;   memberchk(Word, [false,off,no,'0']), Value = false
    ).
converted(Type, Text, Value) :-
    memberchk(Type-Check, [number-number,integer-integer,nonneg-nonneg,natural-positive_integer]),
    atom_number(Text, Value),
    is_of_type(Check, Value).
converted(float, Text, Value) :- atom_number(Text, Number), Value is float(Number).
converted(between(Low, High), Text, Value) :-
    ( ( float(Low) ; float(High) ) -> Type = float ; Type = integer ),
    converted(Type, Text, Value),
    Low =< Value,
    Value =< High.
converted(atom, Text, Text).
converted(oneof(Choices), Text, Text) :- memberchk(Text, Choices).
converted(string, Text, Value) :- atom_string(Text, Value).
converted(file, Text, Text).
converted(file(Mode), Text, Text) :-
    ( ( Text == (-) ; access_file(Text, Mode) ) -> true ; mistake(access_file(Text, Mode)) ).
converted(directory, Text, Text).
converted(term, Text, Value) :- converted(term([]), Text, Value).
converted(term(Given), Text, Value) :-
    copy_term(Given, Options),
    catch(term_string(Term, Text, Options), error(syntax_error(_), _), fail),
    ( memberchk(variable_names(Names), Options) -> Value = Term-Names ; Value = Term ).
converted((One | Other), Text, Value) :-
    ( converted(One, Text, Value) ; converted(Other, Text, Value) ).

mistake(Mistake) :- throw(error(opt_error(Mistake), _)).

refuse(Mistake, Settings) :-
    (   option(on_error(halt(Status)), Settings)
    ->  complaint(Mistake, Format, Arguments),
        format(user_error, "~@ (-h lists the options)~n", [format(Format, Arguments)]),
        halt(Status)
    ;   mistake(Mistake)
    ).

complaint(unknown_option(_:Flag), "unknown option ~w", [Shown]) :- spelled(Flag, Shown).
complaint(missing_value(Flag, Type), "~w needs a value of type ~w", [Shown,Type]) :-
    spelled(Flag, Shown).
complaint(value_type(Flag, Type, Text), "~w needs a value of type ~w, not '~w'",
          [Shown,Type,Text]) :-
    spelled(Flag, Shown).
complaint(access_file(File, Mode), "cannot ~w the file ~w", [Mode,File]).

spelled(Flag, Shown) :-
    (   atom_length(Flag, 1) -> atom_concat(-, Flag, Shown)
    ;   atomic_list_concat(Parts, '_', Flag), atomic_list_concat([-|Parts], -, Shown)
    ).

argv_usage(Level) :-
    strip_module(Level, Module, _),
    forall(described(Module, opt_help(help(header), Header)), format(user_error, "~w~n", [Header])),
    ( described(Module, opt_help(help(usage), Usage)) -> true ; Usage = " [options]" ),
    format(user_error, "Usage: multilog script FILE~w~n~nOptions:~n", [Usage]),
    findall(Name, described(Module, opt_type(_, Name, _)), Repeated),
    list_to_set(Repeated, Names),
    maplist(usage_row(Module), Names, Own),
    Rows = ['-h, -?, --help'-"Show this help message and exit"|Own],
    aggregate_all(max(Length + 1), ( member(Flags-_, Rows), atom_length(Flags, Length) ), Column),
    forall(member(Flags-Help, Rows), format(user_error, "~w~t~*|~w~n", [Flags,Column,Help])),
    forall(described(Module, opt_help(help(footer), Footer)),
           format(user_error, "~n~w~n", [Footer])).

usage_row(Module, Name, Flags-Help) :-
    findall(Shown, ( described(Module, opt_type(Flag, Name, Type)),
                     usage_form(Module, Flag, Name, Type, Shown) ), Forms),
    atomic_list_concat(Forms, ', ', Flags),
    ( described(Module, opt_help(Name, Help)) -> true ; Help = "" ).

usage_form(Module, Flag, Name, Type, Shown) :-
    spelled(Flag, Spelled),
    (   switch(Type, _) -> Shown = Spelled
    ;   (   described(Module, opt_meta(Name, Placeholder)) -> true
        ;   ( atom(Type) -> Word = Type ; Word = Name ), upcase_atom(Word, Placeholder)
        ),
        ( atom_length(Flag, 1) -> Joint = ' ' ; Joint = (=) ),
        atomic_list_concat([Spelled,Joint,Placeholder], Shown)
    ).
