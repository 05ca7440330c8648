:- module(json, []).

:- type json_value
    --->    pairs(list(pair(compound(string(chars)), json_value)))
    ;       list(list(json_value))
    ;       string(chars)
    ;       number(number)
    ;       boolean(boolean)
    ;       null.

:- pred json_chars(?json_value)// .
