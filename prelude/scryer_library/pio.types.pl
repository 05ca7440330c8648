:- module(pio, []).

:- pred phrase_from_file(nonterminal, +file_spec).
:- control(phrase_from_file(G, File), (File, G)).
:- pred phrase_from_file(nonterminal, +file_spec, +list(open_option)).
:- control(phrase_from_file(G, File, Options), (File, Options, G)).
:- pred phrase_from_stream(nonterminal, +stream).
:- control(phrase_from_stream(G, Stream), (Stream, G)).

:- pred phrase_to_file(nonterminal, +file_spec).
:- control(phrase_to_file(G, File), (File, G)).
:- pred phrase_to_file(nonterminal, +file_spec, +list(open_option)).
:- control(phrase_to_file(G, File, Options), (File, Options, G)).
:- pred phrase_to_stream(nonterminal, +stream).
:- control(phrase_to_stream(G, _), G).
