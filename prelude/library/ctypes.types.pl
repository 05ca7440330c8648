:- module(ctypes, []).

:- type ctypes_character == integer \/ char.

:- pred is_alnum(?ctypes_character>>integer).
:- roles(is_alnum(loose)).
:- runs(is_alnum(++) is semidet).
:- runs(is_alnum(--) is multi).
:- pred is_alpha(?ctypes_character>>integer).
:- roles(is_alpha(loose)).
:- runs(is_alpha(++) is semidet).
:- runs(is_alpha(--) is multi).
:- pred is_ascii(?ctypes_character>>integer).
:- roles(is_ascii(loose)).
:- runs(is_ascii(++) is semidet).
:- runs(is_ascii(--) is multi).
:- pred is_cntrl(?ctypes_character>>integer).
:- roles(is_cntrl(loose)).
:- runs(is_cntrl(++) is semidet).
:- runs(is_cntrl(--) is multi).
:- pred is_csym(?ctypes_character>>integer).
:- roles(is_csym(loose)).
:- runs(is_csym(++) is semidet).
:- runs(is_csym(--) is multi).
:- pred is_csymf(?ctypes_character>>integer).
:- roles(is_csymf(loose)).
:- runs(is_csymf(++) is semidet).
:- runs(is_csymf(--) is multi).
:- pred is_digit(?ctypes_character>>integer).
:- roles(is_digit(loose)).
:- runs(is_digit(++) is semidet).
:- runs(is_digit(--) is multi).
:- pred is_endline(?ctypes_character>>integer).
:- roles(is_endline(loose)).
:- runs(is_endline(++) is semidet).
:- runs(is_endline(--) is multi).
:- pred is_graph(?ctypes_character>>integer).
:- roles(is_graph(loose)).
:- runs(is_graph(++) is semidet).
:- runs(is_graph(--) is multi).
:- pred is_lower(?ctypes_character>>integer).
:- roles(is_lower(loose)).
:- runs(is_lower(++) is semidet).
:- runs(is_lower(--) is multi).
:- pred is_period(?ctypes_character>>integer).
:- roles(is_period(loose)).
:- runs(is_period(++) is semidet).
:- runs(is_period(--) is multi).
:- pred is_print(?ctypes_character>>integer).
:- roles(is_print(loose)).
:- runs(is_print(++) is semidet).
:- runs(is_print(--) is multi).
:- pred is_punct(?ctypes_character>>integer).
:- roles(is_punct(loose)).
:- runs(is_punct(++) is semidet).
:- runs(is_punct(--) is multi).
:- pred is_quote(?ctypes_character>>integer).
:- roles(is_quote(loose)).
:- runs(is_quote(++) is semidet).
:- runs(is_quote(--) is multi).
:- pred is_space(?ctypes_character>>integer).
:- roles(is_space(loose)).
:- runs(is_space(++) is semidet).
:- runs(is_space(--) is multi).
:- pred is_upper(?ctypes_character>>integer).
:- roles(is_upper(loose)).
:- runs(is_upper(++) is semidet).
:- runs(is_upper(--) is multi).
:- pred is_white(?ctypes_character>>integer).
:- roles(is_white(loose)).
:- runs(is_white(++) is semidet).
:- runs(is_white(--) is multi).

:- pred is_endfile(?integer).
:- pred is_newline(?integer).
:- pred is_newpage(?integer).
:- pred is_paren(?integer, ?integer).
:- pred is_digit(?ctypes_character>>integer, ?integer, ?integer).

:- pred to_lower(?ctypes_character>>integer, ?ctypes_character>>integer).
:- roles(to_lower(loose, loose)).
:- runs(to_lower(--, --)).
:- pred to_upper(?ctypes_character>>integer, ?ctypes_character>>integer).
:- roles(to_upper(loose, loose)).
:- runs(to_upper(--, --)).
:- pred upper_lower(?ctypes_character>>integer, ?ctypes_character>>integer).
:- roles(upper_lower(loose, loose)).
:- runs(upper_lower(--, --)).

:- pure([
    is_alnum/1, is_alpha/1, is_ascii/1, is_cntrl/1, is_csym/1, is_csymf/1, is_digit/1, is_endline/1,
    is_graph/1, is_lower/1, is_period/1, is_print/1, is_punct/1, is_quote/1, is_space/1, is_upper/1,
    is_white/1, to_lower/2, to_upper/2, upper_lower/2
]).
