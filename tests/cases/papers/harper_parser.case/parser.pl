% Harper and Lillibridge, figure 2 and section 3: sharing, and a module that is chosen at run time.
:- module(parser, []).
:- use_module([atom_lexer, atom_table, code_table]).
:- begin_signature(lexer).
:- type symbol.
:- pred next(symbol).
:- end_signature(lexer).
:- begin_signature(table).
:- type symbol.
:- pred enter(symbol).
:- pred fresh(symbol).
:- end_signature(table).

:- pred parse(module(lexer, L), module(table, _, [symbol == L:symbol])).
parse(L, T) :- L:next(S), T:enter(S).

:- pred go(boolean).
go(_) :- parse(atom_lexer, atom_table).
go(_) :- parse(atom_lexer, code_table).  %~ error type-mismatch
go(Big) :- choose(Big, T), T:fresh(S), T:enter(S).
go(Big) :- choose(Big, T), T:enter(name).  %~ error type-mismatch
go(Big) :- choose(Big, T), choose(Big, U), T:fresh(S), U:enter(S).  %~ error conflicting-types
go(Big) :- ( Big == true -> T = code_table ; T = atom_lexer ), use(T).  %~ error type-mismatch

:- pred choose(boolean, module(table)).
choose(true, code_table).
choose(false, atom_table).
choose(false, atom_lexer).  %~ error type-mismatch

:- pred use(module(table)).
use(T) :- with(T, [M, S]>>(M:enter(S))).

:- pred with(module(table), pred(module(table, M), M:symbol)).
with(T, Action) :- T:fresh(S), call(Action, T, S).
with(T, Action) :- T:fresh(S), call(Action, atom_table, S).  %~ error conflicting-types
