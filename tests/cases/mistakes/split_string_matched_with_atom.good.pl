header_value(Line, Value) :-
    split_string(Line, ":", " ", ["host", Value]).
