% Reading and writing terms, and the operators that shape them.

:- type variable_bindings == list(compound(atom = unknown)).

:- type read_option --->
        variables(list(unknown))
    ;   variable_names(variable_bindings)
    ;   singletons(variable_bindings).
:- extensible(read_option/0).

:- type write_option --->
        quoted(boolean)
    ;   ignore_ops(boolean)
    ;   numbervars(boolean)
    ;   variable_names(variable_bindings).
:- extensible(write_option/0).

:- pred read(-unknown).
:- runs(read(?) is det).
:- pred read(+stream, -unknown).
:- runs(read(++, ?) is det).
:- pred read_term(-unknown, +list(read_option)).
:- runs(read_term(?, +)).
:- pred read_term(+stream, -unknown, +list(read_option)).
:- runs(read_term(++, ?, +)).

:- pred write(+term).
:- runs(write(@) is det).
:- roles(write(shown)).
:- pred write(+stream, +term).
:- runs(write(++, @) is det).
:- roles(write(_, shown)).
:- pred writeq(+term).
:- runs(writeq(@) is det).
:- pred writeq(+stream, +term).
:- runs(writeq(++, @) is det).
:- pred write_canonical(+term).
:- runs(write_canonical(@) is det).
:- pred write_canonical(+stream, +term).
:- runs(write_canonical(++, @) is det).
:- pred write_term(+term, +list(write_option)).
:- runs(write_term(@, @+) is det).
:- pred write_term(+stream, +term, +list(write_option)).
:- runs(write_term(++, @, @+) is det).

:- type operator_specifier == oneof([fx, fy, xf, yf, xfx, xfy, yfx]).
:- type operator_names == atom \/ list(atom).

:- pred op(+integer, +operator_specifier, +operator_names).
:- runs(op(++, ++, ++) is det).
:- pred current_op(?integer>>between(0, 1200), ?operator_specifier, ?atom).
:- runs(current_op(--, --, ++) is nondet).
:- runs(current_op(--, --, -) is multi).
:- pred char_conversion(+char, +char).
:- runs(char_conversion(++, ++) is det).
:- pred current_char_conversion(?char, ?char).
:- runs(current_char_conversion(--, --)).
