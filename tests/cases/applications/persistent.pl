% persistent/1 generates a dynamic predicate, and four that change it, with the declared types.
:- module(members, [join/2, leave/1, age_next_year/2]).
:- use_module(library(persistency)).

:- persistent
    member_age(name:atom, age:nonneg),
    note(name:atom, text:any).

join(Name, Age) :- assert_member_age(Name, Age), asserta_note(Name, [new]).
leave(Name) :- retractall_member_age(Name, _), retract_note(Name, _).
age_next_year(Name, Next) :- member_age(Name, Age), Next is Age + 1.
forget :- retractall(note(_, _)).

swapped :- assert_member_age(34, ada).                      %~ error type-mismatch
name_as_list(N) :- member_age(Name, _), length(Name, N).    %~ error conflicting-types
