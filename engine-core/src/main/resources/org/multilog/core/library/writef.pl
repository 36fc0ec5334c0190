% The formatted output of Edinburgh Prolog, which textbooks still use.

writef(Template) :- writef(Template, []).

writef(Template, Arguments) :-
    text_to_string(Template, String),
    string_chars(String, Characters),
    emit(Characters, Arguments).

emit([], _).
emit([First|Characters], Arguments) :-
    (   directive([First|Characters], Rest, Arguments, Others, Format, Values)
    ->  format(Format, Values), emit(Rest, Others)
    ;   put_char(First), emit(Characters, Arguments)
    ).

directive(['%',Letter|Rest], Rest, [Value|Others], Others, Format, [Value]) :-
    memberchk(Letter-Format, [w-'~w', d-'~w', p-'~p', q-'~q', s-'~s', n-'~c']).
directive([\,Letter|Rest], Rest, Arguments, Arguments, '~a', [Character]) :-
    memberchk(Letter-Character, [n-'\n', l-'\n', r-'\r', t-'\t', (\)-(\), '%'-'%']).
directive(['%'|Characters], Rest, [Value|Others], Others, '~*c~w~*c', [Left,32,Value,Right,32]) :-
    digits([Digit|Digits], Characters, [Alignment|Rest]),
    number_chars(Width, [Digit|Digits]),
    format(atom(Text), '~w', [Value]),
    atom_length(Text, Length),
    Padding is max(0, Width - Length),
    memberchk(Alignment-Share, [l-0, r-Padding, c-(Padding + 1) // 2]),
    Left is Share,
    Right is Padding - Left.

digits([Digit|Digits]) --> [Digit], { char_type(Digit, digit(_)) }, !, digits(Digits).
digits([]) --> [].
