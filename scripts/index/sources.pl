/*  What a source file exports, defines and loads. Files are read and not loaded, since loading one
    may need foreign code or start a server.
*/

:- module(sources, [interface/3, defined/2, loads/2, terms/2]).

%!  interface(+File, -Module, -Items) is semidet.
%
%   Items are the predicates and operators that the module in File exports or passes on.

interface(File, Module, Items) :-
    terms(File, Terms),
    memberchk((:- module(Module, Listed)), Terms),
    is_list(Listed),
    findall(Item, exported(File, Listed, Terms, Item), Items).

exported(_, Listed, _, Item) :-
    member(Entry, Listed),
    item(Entry, Item).
exported(File, _, Terms, Item) :-
    member((:- Directive), Terms),
    nonvar(Directive),
    exported_by(Directive, File, Item).

exported_by(export(Entries), _, Item) :-
    comma_list(Entries, List),
    member(Entry, List),
    item(Entry, Item).
exported_by(reexport(Specs), File, Item) :-
    exported_by(reexport(Specs, except([])), File, Item).
exported_by(reexport(Specs, Which), File, Item) :-
    one_of(Specs, Spec),
    resolve(Spec, File, Other),
    interface(Other, _, Items),
    member(Original, Items),
    passed_on(Which, Original, Item).

passed_on(except(Entries), Original, Item) :-
    !,
    (   renamed(Entries, Original, Renamed)
    ->  Item = Renamed
    ;   \+ listed(Entries, Original),
        Item = Original
    ).
passed_on(Entries, Original, Item) :-
    (   renamed(Entries, Original, Item)
    ;   listed(Entries, Original),
        Item = Original
    ).

listed(Entries, Item) :-
    \+ \+ ( member(Entry, Entries), ( Entry = Item ; item(Entry, Item) ) ).

renamed(Entries, Name/Arity, New/Arity) :-
    member(Entry as New, Entries),
    item(Entry, Name/Arity).

item(Name/Arity, Name/Arity) :-
    integer(Arity).
item(Name//Written, Name/Arity) :-
    integer(Written),
    Arity is Written + 2.
item(op(Priority, Type, Names), op(Priority, Type, Name)) :-
    nonvar(Names),
    one_of(Names, Qualified),
    strip_module(Qualified, _, Name).

one_of(Items, Item) :-
    (   is_list(Items), Items \== []
    ->  member(Item, Items)
    ;   Item = Items
    ).

%!  defined(+File, -Indicator) is nondet.

defined(File, Name/Arity) :-
    terms(File, Terms),
    member(Term, Terms),
    clause_head(Term, Head, Extra),
    callable(Head),
    Head \= _:_,
    functor(Head, Name, Written),
    Arity is Written + Extra.

clause_head((:- _), _, _) => fail.
clause_head((Left :- _), Head, Extra) => Head = Left, Extra = 0.
clause_head(((Left, _) => _), Head, Extra) => Head = Left, Extra = 0.
clause_head((Left => _), Head, Extra) => Head = Left, Extra = 0.
clause_head((Left --> _), Head, Extra) => Head = Left, Extra = 2.
clause_head(Fact, Head, Extra) => Head = Fact, Extra = 0.

%!  loads(+File, -Other) is nondet.
%
%   Loading File loads Other at once, directly or not.

:- table loads/2.

loads(File, Other) :-
    terms(File, Terms),
    member((:- Directive), Terms),
    nonvar(Directive),
    Directive =.. [Name, Specs|_],
    memberchk(Name, [use_module, reexport, ensure_loaded]),
    one_of(Specs, Spec),
    resolve(Spec, File, Next),
    (   Other = Next
    ;   loads(Next, Other)
    ).

resolve(Spec, From, File) :-
    catch(absolute_file_name(Spec, Found,
                             [file_type(prolog), access(read), relative_to(From), file_errors(fail)]),
          _, fail),
    file_name_extension(Base, _, Found),        % a compiled file may stand beside the source
    file_name_extension(Base, pl, File).

%!  terms(+File, -Terms) is det.
%
%   The terms of File that read with the standard operators, which its interface always does.

:- table terms/2.

terms(File, Terms) :-
    setup_call_cleanup(open(File, read, In, [encoding(utf8)]),
                       read_terms(In, Terms),
                       close(In)).

read_terms(In, Terms) :-
    (   read_term(In, Term, [syntax_errors(quiet), quasi_quotations(_)])
    ->  (   Term == end_of_file
        ->  Terms = []
        ;   var(Term)
        ->  read_terms(In, Terms)
        ;   Terms = [Term|Rest],
            read_terms(In, Rest)
        )
    ;   read_terms(In, Terms)
    ).
