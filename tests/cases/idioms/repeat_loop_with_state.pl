check :- open_string("a.\nb.", S), repeat, read_term(S, T, [term_position(P)]), stream_position_data(line_count, P, L), L > 0,
    ( T == end_of_file -> ! ; fail ), close(S).
