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
:- pred read(+stream, -unknown).
:- pred read_term(-unknown, +list(read_option)).
:- pred read_term(+stream, -unknown, +list(read_option)).

:- pred write(+term).
:- pred write(+stream, +term).
:- pred writeq(+term).
:- pred writeq(+stream, +term).
:- pred write_canonical(+term).
:- pred write_canonical(+stream, +term).
:- pred write_term(+term, +list(write_option)).
:- pred write_term(+stream, +term, +list(write_option)).

:- type operator_specifier == oneof([fx, fy, xf, yf, xfx, xfy, yfx]).
:- type operator_names == atom \/ list(atom).

:- pred op(+integer, +operator_specifier, +operator_names).
:- pred current_op(?integer>>between(0, 1200), ?operator_specifier, ?atom).
:- pred char_conversion(+char, +char).
:- pred current_char_conversion(?char, ?char).
