% Dates. A time stamp counts seconds from 1970, and a full date is
% date(Year, Month, Day, Hour, Minute, Second, SecondsWestOfGreenwich, Zone, DaylightSaving).

% Days from 1970-01-01. Years start in March here, which puts the leap day last.
day_number(Year, Month, Day, Number) :-
    Months is 12 * Year + Month - 3,
    Y is Months div 12,
    Number is 365 * Y + Y div 4 - Y div 100 + Y div 400 + (153 * (Months mod 12) + 2) // 5
        + Day - 719469.

% The mean length of a year gives one that is at most two years late. The search goes back from it.
civil(Number, Year, Month, Day) :-
    Latest is 1971 + (400 * Number) div 146097,
    between(0, 47, Back),
    Year is Latest - Back // 12,
    Month is 12 - Back mod 12,
    day_number(Year, Month, 1, First),
    First =< Number,
    !,
    Day is Number - First + 1.

date_time_stamp(Date, Stamp) :-
    full_date(Date, date(Year, Month, Day, Hour, Minute, Second, West, Zone, _)),
    maplist(must_be(integer), [Year,Month,Day,Hour,Minute]),
    day_number(Year, Month, Day, Number),
    Local is float(((Number * 24 + Hour) * 60 + Minute) * 60 + Second),
    (   nonvar(West) -> true
    ;   Zone == 'UTC' -> West = 0
    ;   '$time_zone'(Local, Guess, _, _), Near is Local + Guess, '$time_zone'(Near, West, _, _)
    ),
    Stamp is Local + West.

full_date(Date, Full) :-
    (   subsumes_term(date(_, _, _), Date)
    ->  Date = date(Year, Month, Day), Full = date(Year, Month, Day, 0, 0, 0, _, _, _)
    ;   subsumes_term(date(_, _, _, _, _, _, _, _, _), Date) -> Full = Date
    ;   '$mismatch'(date, Date)
    ).

stamp_date_time(Stamp, date(Year, Month, Day, Hour, Minute, Second, West, Zone, Saving), Wanted) :-
    must_be(number, Stamp),
    (   Wanted = local -> Instant is float(Stamp), '$time_zone'(Instant, West, Zone, Saving)
    ;   Wanted == 'UTC' -> West = 0, Zone = 'UTC', Saving = (-)
    ;   must_be(integer, Wanted), West = Wanted, Zone = (-), Saving = (-)
    ),
    Minutes is floor(Stamp - West) div 60,
    Number is Minutes div 1440,
    civil(Number, Y, M, D),
    Year-Month-Day = Y-M-D,
    Hour is Minutes mod 1440 // 60,
    Minute is Minutes mod 60,
    Second is float(Stamp - West - 60 * Minutes).

date_time_value(Key, date(Y, M, D, H, Mn, S, West, Zone, Saving), Value) :-
    Values = [ year-Y, month-M, day-D, hour-H, minute-Mn, second-S, utc_offset-West, time_zone-Zone,
               daylight_saving-Saving, date-date(Y, M, D), time-time(H, Mn, S)
             ],
    ( var(Key) -> member(Key-Value, Values) ; memberchk(Key-Value, Values) ),
    Value \== (-).

day_of_the_week(date(Year, Month, Day), Weekday) :-
    day_number(Year, Month, Day, Number),
    Weekday is (Number + 3) mod 7 + 1.

day_of_the_year(date(Year, Month, Day), Ordinal) :-
    day_number(Year, Month, Day, Number),
    day_number(Year, 1, 0, Before),
    Ordinal is Number - Before.

parse_time(Text, Stamp) :- parse_time(Text, _, Stamp).

parse_time(Text, Format, Stamp) :-
    atom_codes(Text, Codes),
    once(phrase(written_time(Format, Date), Codes)),
    date_time_stamp(Date, Stamp).

written_time(iso_8601, date(Year, Month, Day, Hour, Minute, Second, West, -, -)) -->
    fixed(4, Year),
    iso_day(Year, Month, Day),
    ( ( "T" ; " " ), clock(Hour, Minute, Second), zone(West) ; { Hour-Minute-Second = 0-0-0 } ).
written_time(rfc_1123, date(Year, Month, Day, Hour, Minute, Second, West, -, -)) -->
    [_,_,_], ", ", integer(Day), " ", [A,B,C], " ", fixed(4, Year), " ",
    clock(Hour, Minute, Second), " ", zone(West),
    { atom_codes(Short, [A,B,C]), month_name(Month, Name), sub_atom(Name, 0, 3, _, Short) }.

iso_day(_, Month, Day) --> dash, month(Month), dash, fixed(2, Day), { between(1, 31, Day) }.
iso_day(_, 1, Day) --> dash, fixed(3, Day).
iso_day(_, Month, 1) --> "-", month(Month).
iso_day(Year, 1, Day) -->
    dash, "W", fixed(2, Week), ( dash, fixed(1, Weekday) ; { Weekday = 1 } ),
    { day_of_the_week(date(Year, 1, 4), Fourth), Day is 7 * Week + Weekday - Fourth - 3 }.

month(Month) --> fixed(2, Month), { between(1, 12, Month) }.

clock(Hour, Minute, Second) -->
    fixed(2, Hour),
    (   colon, fixed(2, Minute)
    ->  ( colon, fixed(2, Whole) -> fraction(Part), { Second is Whole + Part } ; { Second = 0 } )
    ;   { Minute = 0, Second = 0 }
    ).

fraction(Part) -->
    ( ( "." ; "," ), digits([D|Ds]) -> { number_codes(Part, [0'0,0'.,D|Ds]) } ; { Part = 0 } ).

zone(0) --> "Z" ; "GMT" ; "UTC".
zone(West) -->
    ( "+" -> { Sign = -1 } ; "-", { Sign = 1 } ),
    clock(Hours, Minutes, _),
    { West is Sign * 60 * (60 * Hours + Minutes) }.
zone(_) --> [].

dash --> "-" ; [].

colon --> ":" ; [].

fixed(Width, Value) -->
    { length(Codes, Width) }, sequence(digit, Codes), { number_codes(Value, Codes) }.

month_name(Number, Name) :-
    nth1(Number,
         [ 'January', 'February', 'March', 'April', 'May', 'June', 'July', 'August', 'September',
           'October', 'November', 'December'
         ],
         Name).

format_time(Output, Format, When, _) :- format_time(Output, Format, When).

format_time(Output, Format, When) :-
    (   number(When) -> stamp_date_time(When, Date, local)
    ;   full_date(When, Full), date_time_stamp(Full, Stamp),
        Full = date(_, _, _, _, _, _, West, Zone, _),
        ( var(Zone) -> Wanted = local ; Zone == 'UTC' -> Wanted = Zone ; Wanted = West ),
        stamp_date_time(Stamp, Date, Wanted)
    ),
    format(Output, "~@", [date:write_time(Format, Date)]).

write_time(Format, Date) :- atom_chars(Format, Chars), write_fields(Chars, Date).

write_fields([], _).
write_fields([Char|Chars], Date) :-
    (   Char \== '%' -> put_char(Char), Rest = Chars
    ;   Chars = [Digit,f|Rest], atom_number(Digit, Places) -> write_fraction(Places, Date)
    ;   Chars = [f|Rest] -> write_fraction(6, Date)
    ;   Chars = [:,z|Rest] -> write_offset(:, Date)
    ;   Chars = [z|Rest] -> write_offset('', Date)
    ;   Chars = [Letter|Rest], write_field(Letter, Date) -> true
    ;   atom_chars(Unknown, [Char|Chars]), existence_error(format, Unknown)
    ),
    write_fields(Rest, Date).

write_field(Letter, Date) :-
    (   shorthand(Letter, Format) -> write_time(Format, Date)
    ;   numeric(Letter, Date, Expression, Fill, Width)
    ->  Value is Expression, padded(Value, Fill, Width)
    ;   worded(Letter, Date, Text), write(Text)
    ).

shorthand(c, '%a %b %e %T %Y').
shorthand(+, '%c').
shorthand('D', '%m/%d/%y').
shorthand('F', '%Y-%m-%d').
shorthand(h, '%b').
shorthand(n, '\n').
shorthand(r, '%I:%M:%S %p').
shorthand('R', '%H:%M').
shorthand(t, '\t').
shorthand('T', '%H:%M:%S').
shorthand(x, '%D').
shorthand('X', '%T').

numeric(Letter, Date, Expression, Fill, Width) :-
    Date = date(Year, Month, Day, Hour, Minute, Second, _, _, _),
    date_time_stamp(Date, Stamp),
    day_of_the_week(date(Year, Month, Day), Weekday),
    day_of_the_year(date(Year, Month, Day), Ordinal),
    day_number(Year, Month, Day + 4 - Weekday, Thursday), % It decides the year of an ISO week.
    civil(Thursday, WeekYear, _, _),
    day_number(WeekYear, 1, 1, NewYear),
    Twelve = (Hour + 11) mod 12 + 1,
    memberchk(f(Letter, Expression, Fill, Width),
              [ f('C', Year div 100, 0, 2), f(d, Day, 0, 2), f(e, Day, ' ', 2),
                f(g, WeekYear mod 100, 0, 2), f('G', WeekYear, 0, 1), f('H', Hour, 0, 2),
                f('I', Twelve, 0, 2), f(j, Ordinal, 0, 3), f(k, Hour, ' ', 2), f(l, Twelve, ' ', 2),
                f(m, Month, 0, 2), f('M', Minute, 0, 2), f(s, floor(Stamp), 0, 1),
                f('S', floor(Second), 0, 2), f(u, Weekday, 0, 1),
                f('U', (Ordinal + 6 - Weekday mod 7) // 7, 0, 2),
                f('V', (Thursday - NewYear) // 7 + 1, 0, 2), f(w, Weekday mod 7, 0, 1),
                f('W', (Ordinal + 7 - Weekday) // 7, 0, 2), f(y, Year mod 100, 0, 2),
                f('Y', Year, 0, 1)
              ]).

worded('A', date(Year, Month, Day, _, _, _, _, _, _), Name) :-
    day_of_the_week(date(Year, Month, Day), Weekday),
    nth1(Weekday, ['Monday','Tuesday','Wednesday','Thursday','Friday','Saturday','Sunday'], Name).
worded(a, Date, Short) :- worded('A', Date, Name), sub_atom(Name, 0, 3, _, Short).
worded('B', Date, Name) :- arg(2, Date, Month), month_name(Month, Name).
worded(b, Date, Short) :- worded('B', Date, Name), sub_atom(Name, 0, 3, _, Short).
worded(p, Date, Half) :- arg(4, Date, Hour), ( Hour < 12 -> Half = 'AM' ; Half = 'PM' ).
worded('P', Date, Half) :- worded(p, Date, Upper), downcase_atom(Upper, Half).
worded('Z', Date, Zone) :- arg(8, Date, Zone).
worded('%', _, '%').

% Rounding never carries into the seconds.
write_fraction(Places, Date) :-
    arg(6, Date, Second),
    Units is min(round(float_fractional_part(Second) * 10 ** Places), 10 ** Places - 1),
    padded(Units, 0, Places).

write_offset(Separator, Date) :-
    arg(7, Date, West),
    ( West > 0 -> write(-) ; write(+) ),
    Minutes is abs(West) // 60,
    divmod(Minutes, 60, Hours, Left),
    padded(Hours, 0, 2), write(Separator), padded(Left, 0, 2).

padded(Value, Fill, Width) :-
    atom_length(Value, Length),
    forall(between(Length, Width, Place), ( Place < Width -> write(Fill) ; true )),
    write(Value).
