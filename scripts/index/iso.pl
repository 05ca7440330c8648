/*  ISO/IEC 13211-1, with its three corrigenda and the grammar rules of part 3.
*/

:- module(iso, [iso_row/1, iso_predicate/2]).

iso_row(row(system, system, -, BuiltIns, Operators)) :-
    findall(Name/Arity, iso_predicate(Name, Arity), BuiltIns),
    findall(op(P, T, N), (iso_operators(P, T, Names), member(N, Names)), Operators).

iso_predicate(Name, Arity) :-
    iso_predicates(Arities, Names),
    member(Name, Names),
    member(Arity, Arities).

iso_predicates([0], [!, true, fail, false, repeat]).
iso_predicates([0, 1], [halt, nl, flush_output, at_end_of_stream]).
iso_predicates([1], [ \+, once, throw, var, nonvar, atom, number, integer, float, atomic, compound,
                      callable, ground, acyclic_term, current_predicate, asserta, assertz, retract,
                      retractall, abolish, current_input, current_output, set_input, set_output
                    ]).
iso_predicates([1, 2], [ close, get_char, peek_char, put_char, get_code, peek_code, put_code,
                         get_byte, peek_byte, put_byte, read, write, writeq, write_canonical
                       ]).
iso_predicates([2], [ ',', ;, ->, =, \=, ==, \==, @<, @=<, @>, @>=, =.., is, =:=, =\=, <, =<, >, >=,
                      unify_with_occurs_check, subsumes_term, sort, keysort, copy_term,
                      term_variables, clause, stream_property, set_stream_position,
                      char_conversion, current_char_conversion, atom_length, atom_chars,
                      atom_codes, char_code, number_chars, number_codes, set_prolog_flag,
                      current_prolog_flag
                    ]).
iso_predicates([2, 3], [read_term, write_term, phrase]).
iso_predicates([3], [catch, compare, functor, arg, findall, bagof, setof, op, current_op, atom_concat]).
iso_predicates([3, 4], [open]).
iso_predicates([5], [sub_atom]).
iso_predicates([1, 2, 3, 4, 5, 6, 7, 8], [call]).

iso_operators(1200, xfx, [:-, -->]).
iso_operators(1200, fx, [:-, ?-]).
iso_operators(1100, xfy, [;]).
iso_operators(1050, xfy, [->]).
iso_operators(1000, xfy, [',']).
iso_operators(900, fy, [\+]).
iso_operators(700, xfx, [=, \=, ==, \==, @<, @=<, @>, @>=, =.., is, =:=, =\=, <, =<, >, >=]).
iso_operators(500, yfx, [+, -, /\, \/]).
iso_operators(400, yfx, [*, /, //, rem, mod, div, <<, >>]).
iso_operators(200, xfx, [**]).
iso_operators(200, xfy, [^]).
iso_operators(200, fy, [-, +, \]).
