/*  Loads the file that is named, and prints `LINE CODE` for each of the compiler's messages that
    poterm has a code for.
*/

:- initialization(main, main).

main([File]) :-
    load_files(checked:File, []).

user:message_hook(Message, Kind, _) :-
    memberchk(Kind, [warning, error]),
    source_location(_, Line),
    (   code(Message, Code)
    ->  format("~d ~w~n", [Line, Code])
    ;   true
    ).

code(singletons(_, _), singleton).
code(compiler_warnings(_, Warnings), singleton) :-
    member(Warning, Warnings),
    functor(Warning, Name, _),
    memberchk(Name, [branch_singleton, negation_singleton, multiple]).
code(multitons(_, _), singleton).
code(discontiguous(_, _, _), discontiguous).
code(error(permission_error(modify, static_procedure, _), _), 'static-procedure').
