% The names of files, and the search for one. Directories are separated by a slash.

file_directory_name(Path, Directory) :- split_path(Path, Directory, _).

file_base_name(Path, Base) :- split_path(Path, _, Base).

split_path(Path, Directory, Base) :-
    must_be(nonvar, Path),
    atomic_list_concat(Parts, /, Path),
    exclude(==(''), Parts, Names),
    ( sub_atom(Path, 0, _, _, /) -> Root = (/) ; Root = '' ),
    (   append(Above, [Last], Names) -> Base = Last
    ;   Above = [], Base = Root
    ),
    atomic_list_concat(Above, /, Relative),
    atom_concat(Root, Relative, Found),
    ( Found == '' -> Directory = '.' ; Directory = Found ).

directory_file_path(Directory, File, Path) :-
    (   ( var(Directory) ; var(File) ) -> split_path(Path, Directory, File)
    ;   ( is_absolute_file_name(File) ; Directory == '.' ) -> atom_string(Path, File)
    ;   sub_atom(Directory, _, _, 0, /) -> atom_concat(Directory, File, Path)
    ;   atomic_list_concat([Directory,/,File], Path)
    ).

is_absolute_file_name(Path) :-
    atomic(Path),
    ( sub_atom(Path, 0, _, _, /) ; sub_atom(Path, 1, _, _, ':/') ),
    !.

file_name_extension(Base, Extension, Name) :-
    (   nonvar(Base), nonvar(Extension)
    ->  dotted(Extension, Suffix),
        (   sub_atom(Base, _, _, 0, Suffix) -> atom_string(Name, Base)
        ;   atom_concat(Base, Suffix, Name)
        )
    ;   nonvar(Extension) -> dotted(Extension, Suffix), atom_concat(Base, Suffix, Name)
    ;   must_be(nonvar, Name),
        atomic_list_concat(Parts, '.', Name),
        append([First|Middle], [Last], Parts),
        \+ sub_atom(Last, _, _, _, /)
    ->  atomic_list_concat([First|Middle], '.', Base), Extension = Last
    ;   atom_string(Base, Name), Extension = ''
    ).

dotted(Extension, Suffix) :-
    (   ( atom_length(Extension, 0) ; sub_atom(Extension, 0, _, _, '.') )
    ->  atom_string(Suffix, Extension)
    ;   atom_concat('.', Extension, Suffix)
    ).

working_directory(Old, New) :-
    '$absolute_path'('.', Here),
    directory_file_path(Here, '', Old),
    ( same_file(Old, New) -> true ; permission_error(modify, working_directory, New) ).

absolute_file_name(Spec, Path) :- absolute_file_name(Spec, Path, []).

absolute_file_name(Spec, Path, Options) :-
    (   is_list(Path), \+ is_list(Options) -> absolute_file_name(Spec, Options, Path)
    ;   option(solutions(all), Options) -> candidate(Spec, Options, Path)
    ;   candidate(Spec, Options, Found) -> Path = Found
    ;   option(file_errors(error), Options, error), existence_error(source_sink, Spec)
    ).

candidate(Spec, Options, Path) :-
    expanded(Spec, Name),
    start_directory(Options, Directory),
    directory_file_path(Directory, Name, Stem),
    option(file_type(Type), Options, txt),
    ( memberchk(Type, [prolog,source]) -> Usual = [pl,''] ; Usual = [''] ),
    option(extensions(Extensions), Options, Usual),
    member(Extension, Extensions),
    file_name_extension(Stem, Extension, File),
    '$absolute_path'(File, Path),
    option(access(Mode), Options, none),
    (   Type == directory -> exists_directory(Path)
    ;   Mode == none -> true
    ;   \+ exists_directory(Path), access_file(Path, Mode)
    ).

% A spec is text, Directory/Name, or Alias(Name) for an alias of file_search_path/2.
expanded(Spec, Name) :-
    (   \+ compound(Spec) -> must_be(nonvar, Spec), Name = Spec
    ;   (   Spec = Above/Below
        ;   Spec =.. [Alias,Below],
            current_predicate(user:file_search_path/2),
            call(user:file_search_path, Alias, Above)
        ),
        expanded(Above, Directory),
        expanded(Below, File),
        directory_file_path(Directory, File, Name)
    ).

start_directory(Options, Directory) :-
    (   option(relative_to(Given), Options)
    ->  ( exists_directory(Given) -> Directory = Given ; file_directory_name(Given, Directory) )
    ;   prolog_load_context(directory, Loading) -> Directory = Loading
    ;   Directory = '.'
    ).

% Each part of the pattern may have the wildcards ?, *, [...] and {...}.
expand_file_name(Pattern, Paths) :-
    (   has_wildcard(Pattern)
    ->  atomic_list_concat(Parts, /, Pattern),
        ( Parts = [''|_] -> Start = (/) ; Start = '.' ),
        findall(Path, ( foldl(matching, Parts, Start, Path), access_file(Path, exist) ), Found),
        sort(Found, Paths)
    ;   atom_string(Path, Pattern), Paths = [Path]
    ).

has_wildcard(Text) :- once(( member(Wildcard, [*,?,'[','{']), sub_atom(Text, _, _, _, Wildcard) )).

matching(Part, Directory, Path) :-
    (   has_wildcard(Part)
    ->  exists_directory(Directory),
        '$directory_entries'(Directory, Part, Names),
        member(Name, Names),
        ( sub_atom(Name, 0, _, _, '.') -> sub_atom(Part, 0, _, _, '.') ; true )
    ;   Name = Part
    ),
    directory_file_path(Directory, Name, Path).

directory_files(Directory, ['.','..'|Names]) :- '$directory_entries'(Directory, *, Names).

tmp_file_stream(Encoding, File, Stream) :-
    (   is_list(Stream) -> Name = Encoding, Out = File, Options = Stream
    ;   Name = File, Out = Stream,
        ( Encoding == binary -> Options = [type(binary)] ; Options = [encoding(Encoding)] )
    ),
    tmp_file(tmp, Stem),
    option(extension(Extension), Options, ''),
    file_name_extension(Stem, Extension, Name),
    open(Name, write, Out, Options).
