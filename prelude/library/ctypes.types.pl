:- module(ctypes, []).

:- type ctypes_character == integer \/ char.

:- pred is_alnum(?ctypes_character>>integer).
:- pred is_alpha(?ctypes_character>>integer).
:- pred is_ascii(?ctypes_character>>integer).
:- pred is_cntrl(?ctypes_character>>integer).
:- pred is_csym(?ctypes_character>>integer).
:- pred is_csymf(?ctypes_character>>integer).
:- pred is_digit(?ctypes_character>>integer).
:- pred is_endline(?ctypes_character>>integer).
:- pred is_graph(?ctypes_character>>integer).
:- pred is_lower(?ctypes_character>>integer).
:- pred is_period(?ctypes_character>>integer).
:- pred is_print(?ctypes_character>>integer).
:- pred is_punct(?ctypes_character>>integer).
:- pred is_quote(?ctypes_character>>integer).
:- pred is_space(?ctypes_character>>integer).
:- pred is_upper(?ctypes_character>>integer).
:- pred is_white(?ctypes_character>>integer).

:- pred is_endfile(?integer).
:- pred is_newline(?integer).
:- pred is_newpage(?integer).
:- pred is_paren(?integer, ?integer).
:- pred is_digit(?ctypes_character>>integer, ?integer, ?integer).

:- pred to_lower(?ctypes_character>>integer, ?ctypes_character>>integer).
:- pred to_upper(?ctypes_character>>integer, ?ctypes_character>>integer).
:- pred upper_lower(?ctypes_character>>integer, ?ctypes_character>>integer).
