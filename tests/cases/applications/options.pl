% predicate_options/3 is documentation: what disagrees with it is a warning.
:- module(fetching, [fetch/2, fetch_all/2]).
:- use_module(library(option)).

:- predicate_options(fetch/2, 2, [timeout(number), method(oneof([get, put])), raw_headers(-list)]).
:- predicate_options(fetch_all/2, 2, [workers(positive_integer), pass_to(fetch/2, 2)]).
:- predicate_options(fetch_elsewhere/2, 2, [port(integer), pass_to(not_here:send/2, 2)]).

fetch(Url, Options) :-
    option(timeout(Seconds), Options, 10),
    option(method(Method), Options, get),
    ignore(option(reply_headers([]), Options)),                     %~ warning suspicious
    format("~w ~w ~w~n", [Method, Url, Seconds]).

fetch_all(Urls, Options) :-
    option(workers(_), Options, 1),
    forall(member(Url, Urls), fetch(Url, Options)).

fetch_elsewhere(Url, Options) :- option(port(Port), Options), writeln(Url:Port).

fine(More) :- fetch_all([a], [workers(2), timeout(0.5), method = put, for_a_hook(1)|More]).
may_be_theirs :- fetch_elsewhere(a, [port(80), post(data)]).

wrong_value :- fetch(a, [timeout(soon)]).                           %~ warning doc-mismatch
passed_on :- fetch_all([a], [method = delete]).                     %~ warning doc-mismatch
misspelt :- fetch_all([a], [timeuot(1)]).                           %~ warning suspicious
