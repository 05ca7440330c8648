% The old names that programs still use.

:- module(backward_compatibility, []).

:- pred sumlist(+list(int_expr), -integer).
:- pred sumlist(+list(evaluable), -number).
:- pred checklist(pred(?T), ?list(T)).
:- pred sublist(pred(+T), +list(T), -list(T)).
:- pred merge(+list(T), +list(T), -list(T)).
:- pred merge_set(+list(T), +list(T), -list(T)).
:- type_test(proper_list(list(term))).
:- pred free_variables(?term, -list(unknown)).

:- pred concat(?atomic>>atom, ?atomic>>atom, ?atomic>>atom).
:- pred concat_atom(+list(atomic), ?atomic>>atom).
:- pred concat_atom(?list(atomic)>>list(atom), +atomic, ?atomic>>atom).
:- pred string_to_atom(?any_text>>string, ?any_text>>atom).
:- pred string_to_list(?any_text>>string, ?any_text>>codes).
:- pred sformat(-string, +format_text).
:- pred sformat(-string, +format_text, +term).
:- roles(sformat(_, format, arguments)).

:- pred flush.
:- pred write_ln(?term).
