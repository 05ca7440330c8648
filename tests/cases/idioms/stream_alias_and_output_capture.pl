check :- with_output_to(codes(Cs, Tail), write(ab)), Tail = [], length(Cs, 2),
    with_output_to(chars(Hs), write(a)), Hs == [a], current_output(S), format(S, "", []), flush_output(user_error),
    format(codes(Ds, []), "~w", [1]), Ds == `1`, stream_property(E, alias(user_error)), flush_output(E).
