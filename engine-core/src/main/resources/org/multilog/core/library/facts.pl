% The rows of a CSV or JSON Lines file as facts, however the file was saved. A template is a name,
% or a term that chooses columns, such as item(name, weight:number).

:- meta_predicate(load_facts(?, m), load_facts(?, m, ?)).

load_facts(File, Template) :- load_facts(File, Template, []).

% The whole file is read first, so a faulty one adds nothing.
load_facts(File, Qualified, Options) :-
    strip_module(Qualified, Module, Template),
    table_facts(File, Template, Options, facts(Indicator, Facts)),
    dynamic(Module:Indicator),
    assert_each(Facts, Module).

assert_each([], _).
assert_each([Fact|Facts], Module) :- assertz(Module:(Fact :- true)), assert_each(Facts, Module).

read_facts(File, Template, Facts) :- read_facts(File, Template, Facts, []).

read_facts(File, Template, Facts, Options) :- table_facts(File, Template, Options, facts(_, Facts)).

table_facts(File, Template, Options, Table) :-
    setup_call_cleanup(open(File, read, In), '$table_facts'(In, File, Template, Options, Table),
                       close(In)).
