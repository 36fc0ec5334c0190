% Conveniences on streams.

copy_stream_data(In, Out) :-
    (   stream_property(In, type(binary))
    ->  repeat, get_byte(In, Byte), ( Byte =:= -1 -> ! ; put_byte(Out, Byte), fail )
    ;   repeat, read_string(In, 4096, Text), ( Text == "" -> ! ; write(Out, Text), fail )
    ).

flush :- flush_output.

prompt1(Prompt) :- write(user_output, Prompt), flush_output(user_output).

% A terminal gives the character only once its line has been entered.
get_single_char(Code) :-
    read_line_to_codes(user_input, Line),
    (   Line = [First|_] -> Code = First
    ;   Line == [] -> Code = 0'\n
    ;   Code = -1
    ).

stream_position_data(Field, Position, Value) :-
    nth1(Index, [char_count,line_count,line_position], Field),
    arg(Index, Position, Value).
