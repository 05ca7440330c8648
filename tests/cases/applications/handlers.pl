% The goals that a handler and its options name are calls.
:- module(handlers, []).
:- use_module(library(http/http_server)).
:- use_module(library(http/http_header)).

:- http_handler(root(.), home, []).
:- http_handler(root(user/Name), user(Method, Name), [method(Method), methods([get, put])]).
:- http_handler(root(gone), gone, []).                              %~ warning unknown-predicate
:- http_handler(root(user), user(get), []).                         %~ warning unknown-predicate
:- http_handler(root(tea), home, [method(brew)]).                   %~ error type-mismatch

home(Request) :-
    http_parameters(Request, [page(Page)], [attribute_declarations(parameter)]),
    http_link_to_id(home, [page(Page)], Link),
    http_redirect(see_other, Link, Request).

user(Method, Name, _Request) :-
    atom_length(Name, Length),
    reply_json_dict(_{method: Method, length: Length}).

parameter(page, [integer, default(1)]).

no_declarations(Request, Page) :-
    http_parameters(Request, [page(Page)], [attribute_declarations(parameters)]).   %~ warning unknown-predicate

not_a_list(Page, Link) :-
    http_link_to_id(home, page(Page), Link).                        %~ error type-mismatch

media_type(Header, Type) :-
    http_parse_header_value(content_type, Header, media(Type)).     %~ warning never-succeeds
