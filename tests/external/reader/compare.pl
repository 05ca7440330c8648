% compare_all([SOURCE, WRITTEN, SOURCE, WRITTEN, ...])
%
% Prints a line for each SOURCE: `same Count File` if the terms that SWI-Prolog reads from it are
% variants of those it reads from WRITTEN, `unreadable File` if it cannot read the source itself, or
% `differs File Ours Theirs`. Of the source, only what changes the syntax is run.

:- use_module(library(prolog_xref), [xref_public_list/3]).
:- use_module(library(quasi_quotations), []).

compare_all([]).
compare_all([Source, Written|Files]) :-
    (   catch(terms(Source, obey, Theirs), error(syntax_error(_), _), fail)
    ->  terms(Written, ignore, Ours),
        compare_terms(Ours, Theirs, 0, Source)
    ;   format("unreadable ~w~n", [Source])
    ),
    compare_all(Files).

compare_terms([], [], Count, File) =>
    format("same ~d ~w~n", [Count, File]).
compare_terms([Our|Ours], [Their|Theirs], Count, File), Our =@= Their =>
    Next is Count + 1,
    compare_terms(Ours, Theirs, Next, File).
compare_terms(Ours, Theirs, _, File) =>
    append(Ours, [nothing], [Our|_]),
    append(Theirs, [nothing], [Their|_]),
    format("differs ~w ~k ~k~n", [File, Our, Their]).

% Each file is read in a module of its own, which holds its operators and flags.
terms(File, Directives, Terms) :-
    gensym(reading_, Module),
    terms(File, Directives, Module, Terms).

terms(File, Directives, Module, Terms) :-
    setup_call_cleanup(
        open(File, read, In, [encoding(utf8), bom(true)]),
        (   (   peek_string(In, 2, "#!")
            ->  skip(In, 0'\n)
            ;   true
            ),
            read_all(in(In, File, Module), Directives, Terms)
        ),
        close(In)).

read_all(Place, Directives, Terms) :-
    Place = in(In, _, Module),
    read_term(In, Term, [module(Module), quasi_quotations(Quotations)]),
    (   Term == end_of_file
    ->  Terms = []
    ;   maplist(spell_out, Quotations),
        (   Directives == obey,
            subsumes_term((:- _), Term)
        ->  Term = (:- Goal),
            \+ \+ obey(Goal, Place)
        ;   true
        ),
        Terms = [Term|Rest],
        read_all(Place, Directives, Rest)
    ).

spell_out(quasi_quotation(Syntax, Text, _, quoted(Syntax, Text))).

obey((First, Second), Place) =>
    obey(First, Place),
    obey(Second, Place).
obey(op(Priority, Fixity, Qualified), in(_, _, Module)) =>
    strip_module(Qualified, _, Names),
    op(Priority, Fixity, Module:Names).
obey(module(_, Exports), Place) =>
    forall(member(Export, Exports), obey(Export, Place)).
obey(set_prolog_flag(Flag, Value), in(_, _, Module)), memberchk(Flag, [double_quotes, back_quotes]) =>
    set_prolog_flag(Module:Flag, Value).
obey(encoding(Encoding), in(In, _, _)) =>
    set_stream(In, encoding(Encoding)).
obey(include(Spec), in(_, File, Module)),
    Options = [file_type(prolog), access(read), relative_to(File), file_errors(fail)],
    absolute_file_name(Spec, Path, Options) =>
    terms(Path, obey, Module, _).
obey(Goal, Place), imports(Goal, Specs, Wanted) =>
    Place = in(_, File, _),
    flatten([Specs], Flat),
    forall(( member(Spec, Flat),
             xref_public_list(Spec, File, [exports(Exports), silent(true)]),
             member(Export, Exports),
             wanted(Wanted, Export)
           ),
           obey(Export, Place)).
obey(_, _) =>
    true.

imports(use_module(Specs), Specs, except([])).
imports(use_module(Spec, Wanted), Spec, Wanted).
imports(reexport(Specs), Specs, except([])).
imports(reexport(Spec, Wanted), Spec, Wanted).
imports(ensure_loaded(Specs), Specs, except([])).

wanted(except(Hidden), Export) =>
    \+ memberchk(Export, Hidden).
wanted(Imports, Export) =>
    \+ \+ memberchk(Export, Imports).
