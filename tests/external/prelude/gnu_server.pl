/*  Runs in GNU Prolog: calls each goal of a file, and writes yes(Answer) or no for it.
*/

serve(File) :-
    open(File, read, In),
    repeat,
    read(In, Goal),
    (   Goal == end_of_file
    ->  halt
    ;   reply(Goal, Reply),
        write_canonical(Reply), write(' .'), nl, flush_output,
        fail
    ).

reply(Goal, yes(Answer)) :-
    catch(Goal, _, fail),
    acyclic_term(Goal),
    !,
    without_domains(Goal, Answer).
reply(_, no).

%   A domain variable is written with its domain, which does not read back.

without_domains(Term, _) :-
    generic_var(Term),
    !.
without_domains(Term, Plain) :-
    Term =.. [Name|Arguments],
    maplist(without_domains, Arguments, PlainArguments),
    Plain =.. [Name|PlainArguments].
