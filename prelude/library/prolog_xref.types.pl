% Hooks let any term stand for a source.

:- module(prolog_xref, []).

:- pred xref_source(+term).
:- pred xref_source(+term, +options(unknown)).
:- pred xref_clean(+term).
:- pred xref_current_source(?unknown).
:- pred xref_done(+term, -number).

:- pred xref_called(?unknown, ?callable, ?callable).
:- pred xref_called(?unknown, ?callable, ?callable, ?unknown).
:- pred xref_called(?unknown, ?callable, ?callable, ?unknown, ?unknown).
:- pred xref_defined(?unknown, ?callable, ?callable).
:- pred xref_definition_line(+callable, -unknown).
:- pred xref_exported(?unknown, ?callable).
:- pred xref_module(?unknown, ?atom).
:- pred xref_op(?unknown, ?compound(op(unknown, unknown, unknown))).
:- pred xref_uses_file(?unknown, ?unknown, ?unknown).
:- pred xref_prolog_flag(?unknown, ?atom, ?unknown, ?unknown).
:- pred xref_option(?unknown, ?compound).
:- pred xref_comment(?unknown, ?unknown, ?unknown).
:- pred xref_comment(?unknown, ?callable, ?unknown, ?unknown).
:- pred xref_mode(?unknown, ?callable, ?atom).
:- runs(xref_called(?, ?, ?) is nondet).
:- runs(xref_defined(?, ?, ?) is nondet).
:- runs(xref_exported(?, ?) is nondet).

:- pred xref_built_in(+callable).
:- pred xref_hook(?callable).
:- pred xref_meta(?callable, -list(unknown)).
:- pred xref_meta(?term, +callable, -list(unknown)).

:- pred xref_public_list(+term, ?term, +options(unknown)).
:- pred xref_public_list(+term, -unknown, -list(unknown), ?term).
:- pred xref_public_list(+term, -unknown, -unknown, -list(unknown), -list(unknown), ?term).
:- pred xref_public_list(+term, -unknown, -unknown, -list(unknown), -list(unknown), -list(unknown), ?term).
:- pred xref_source_file(+term, -unknown, ?term).
:- pred xref_source_file(+term, -unknown, ?term, +options(unknown)).
