:- module(charsio, []).

:- type char_class
    --->    alnum ; alpha ; alphabetic ; alphanumeric ; ascii ; ascii_graphic ; ascii_punctuation
    ;       binary_digit ; control ; decimal_digit ; exponent ; graphic ; graphic_token
    ;       hexadecimal_digit ; layout ; lower ; meta ; numeric ; octal_digit ; octet ; prolog
    ;       sign ; solo ; symbolic_control ; symbolic_hexadecimal ; upper ; whitespace
    ;       lower(chars) ; upper(chars).

:- pred char_type(?char, ?char_class).
:- runs(char_type(@+, --) is nondet).
:- runs(char_type(--, ++) is nondet).

:- pred chars_utf8bytes(?chars, ?list(integer)).
:- pred chars_base64(?chars, ?chars, +list(term)).
:- runs(chars_base64(++, --, [?])).
:- runs(chars_base64(--, ++, [?])).

:- pred read_from_chars(+chars, -unknown).
:- runs(read_from_chars(++, ?) is det).
:- pred read_term_from_chars(+chars, -unknown, +list(read_option)).
:- runs(read_term_from_chars(++, ?, [?]) is det).
:- pred write_term_to_chars(?term, +list(write_option), -chars).
:- runs(write_term_to_chars(@, [@], --)).

:- pred get_single_char(-char).
:- pred get_n_chars(+stream, ?integer>>nonneg, -chars).
:- pred get_line_to_chars(+stream, -chars, ?chars).

:- pure([chars_base64/3, read_from_chars/2, write_term_to_chars/3]).
