% Grammar rules over files and streams. A file is read whole, so that the parse can run compiled and
% in lanes. A stream is read on demand.

:- meta_predicate(phrase_from_file(/, ?), phrase_from_file(/, ?, ?), phrase_from_stream(/, ?)).

phrase_from_file(Grammar, File) :- phrase_from_file(Grammar, File, []).

phrase_from_file(Grammar, File, Options) :-
    read_file_to_codes(File, Codes, Options),
    ( nb_current('$parsed_file', Outer) -> true ; Outer = none ),
    b_setval('$parsed_file', File-Codes),
    phrase(Grammar, Codes),
    b_setval('$parsed_file', Outer).

phrase_from_stream(Grammar, In) :- stream_to_lazy_list(In, Codes), phrase(Grammar, Codes).

stream_to_lazy_list(In, Codes) :- lazy_list(pure_input:next_block(In), Codes).

% A block ends with its line, so that a terminal or a pipe is not waited for needlessly.
next_block(In, Codes, Tail) :- block(4096, In, Codes, Tail).

block(Room, In, Codes, Tail) :-
    get_code(In, Code),
    (   Code =:= -1 -> Codes = [], Tail = []
    ;   ( Code =:= 0'\n ; Room =:= 1 ) -> Codes = [Code|Tail]
    ;   Codes = [Code|More], Left is Room - 1, block(Left, In, More, Tail)
    ).

syntax_error(Error) --> lazy_list_location(Place), { throw(error(syntax_error(Error), Place)) }.

lazy_list_character_count(Count) -->
    lazy_list_location(Place),
    { Place = file(_, _, _, Offset) -> Count = Offset ; Count = Place }.

% Outside phrase_from_file/2,3 a place is counted back from the end.
lazy_list_location(Place, Rest, Rest) :-
    lazy_list_length(Rest, Left),
    (   nb_current('$parsed_file', File-Codes), length(Codes, Length), Left =< Length
    ->  Offset is Length - Left,
        length(Before, Offset),
        append(Before, _, Codes),
        foldl(advance, Before, 1-0, Line-Column),
        Place = file(File, Line, Column, Offset)
    ;   Place = end_of_file-Left
    ).

advance(Code, Line0-Column0, Line-Column) :-
    ( Code =:= 0'\n -> Line is Line0 + 1, Column = 0 ; Line = Line0, Column is Column0 + 1 ).
