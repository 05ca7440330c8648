% The old names that programs still use.

:- module(backward_compatibility, []).

:- pred sumlist(+list(int_expr), -integer).
:- pred sumlist(+list(evaluable), -number).
:- runs(sumlist(++, --) is det).
:- pred checklist(pred(?T), ?list(T)).
:- runs(checklist(:, [?]) is det).
:- runs(checklist(:, -) is multi).
:- pred sublist(pred(+T), +list(T), -list(T)).
:- runs(sublist(:, [?], -) is det).
:- runs(sublist(:, -, -)).
:- pred merge(+list(T), +list(T), -list(T)).
:- roles(merge(loose, loose, loose)).
:- runs(merge([?], [?], -) is det).
:- runs(merge(?, ?, ?)).
:- pred merge_set(+list(T), +list(T), -list(T)).
:- roles(merge_set(loose, loose, loose)).
:- runs(merge_set([?], [?], -) is det).
:- runs(merge_set(?, ?, ?)).
:- type_test(proper_list(list(term))).
:- runs(proper_list(@) is semidet).
:- pred free_variables(?term, -list(unknown)).
:- runs(free_variables(?, -) is det).

:- pred concat(?atomic>>atom, ?atomic>>atom, ?atomic>>atom).
:- runs(concat(++, ++, --) is det).
:- runs(concat(++, --, ++) is semidet).
:- runs(concat(--, ++, ++) is semidet).
:- runs(concat(--, --, ++) is multi).
:- pred concat_atom(+list(atomic), ?atomic>>atom).
:- runs(concat_atom(++, --) is det).
:- runs(concat_atom(?, ?)).
:- pred concat_atom(?list(atomic)>>list(atom), +atomic, ?atomic>>atom).
:- runs(concat_atom(++, ++, --) is det).
:- runs(concat_atom(--, ++, ++) is det).
:- pred string_to_atom(?any_text>>string, ?any_text>>atom).
:- runs(string_to_atom(++, --) is det).
:- runs(string_to_atom(--, ++) is det).
:- pred string_to_list(?any_text>>string, ?any_text>>codes).
:- runs(string_to_list(++, --) is det).
:- runs(string_to_list(--, ++) is det).
:- pred sformat(-string, +format_text).
:- runs(sformat(--, ++) is det).
:- pred sformat(-string, +format_text, +term).
:- roles(sformat(_, format, arguments)).
:- runs(sformat(--, ++, @) is det).

:- pred flush.
:- runs(flush is det).
:- pred write_ln(?term).
:- runs(write_ln(@) is det).

:- pure([
    sumlist/2, checklist/2, sublist/3, merge/3, merge_set/3, proper_list/1, free_variables/2,
    concat/3, concat_atom/2, concat_atom/3, string_to_atom/2, string_to_list/2
]).
