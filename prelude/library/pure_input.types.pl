:- module(pure_input, []).

:- pred phrase_from_file(nonterminal, +file_spec).
:- control(phrase_from_file(G, From), (From, G)).
:- runs(phrase_from_file(?, @+) is det).
:- pred phrase_from_file(nonterminal, +file_spec, +list(open_option)).
:- control(phrase_from_file(G, From, _), (From, G)).
:- runs(phrase_from_file(?, @+, ?) is det).
:- pred phrase_from_stream(nonterminal, +stream).
:- control(phrase_from_stream(G, From), (From, G)).
:- runs(phrase_from_stream(?, ++) is det).
:- pred stream_to_lazy_list(+stream, -codes).
:- runs(stream_to_lazy_list(?, ?) is det).

:- pred lazy_list_location(-compound)// .
:- pred lazy_list_character_count(-(integer \/ pair(oneof([end_of_file]), integer)))// .
:- pred syntax_error(?term)// .
:- raises(syntax_error/3).
