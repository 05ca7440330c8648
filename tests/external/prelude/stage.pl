/*  What calls find when they start: a closure that accepts anything and, for those with side effects,
    files in an empty folder, open streams and a dynamic predicate.
    This runs in SWI-Prolog and in GNU Prolog.
*/

anything(_).
anything(_, _).
anything(_, _, _).
anything(_, _, _, _).
anything(_, _, _, _, _).
anything(_, _, _, _, _, _).
anything(_, _, _, _, _, _, _).
anything(_, _, _, _, _, _, _, _).

set_stage :-
    new_file(text),
    new_file(spare),
    open(text, read, _, [alias(in)]),
    open(text, read, _, [alias(bytes_in), type(binary)]),
    open(written, write, _, [alias(out)]),
    open(written_bytes, write, _, [alias(bytes_out), type(binary)]),
    set_input(in),
    set_output(out),
    retractall(fact(_)),
    assertz(fact(1)),
    assertz(fact(2)).

new_file(Name) :-
    open(Name, write, Out),
    write(Out, 'a(X, X).'),
    nl(Out),
    close(Out).

clear_stage :-
    set_input(user_input),
    set_output(user_output),
    forall(member(Alias, [in, bytes_in, out, bytes_out]), catch(close(Alias), _, true)).
