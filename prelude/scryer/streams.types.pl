% Where Scryer Prolog's streams and options go beyond the standard's.

% A list of characters is a file name too, and it is a compound.
:- type file_spec == atom \/ compound \/ chars.

:- type write_option
    --->    quoted(boolean)
    ;       ignore_ops(boolean)
    ;       numbervars(boolean)
    ;       double_quotes(boolean)
    ;       max_depth(nonneg)
    ;       variable_names(variable_bindings).
:- extensible(write_option/0).
