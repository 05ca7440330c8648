/*  What is done with each library. Every goal of a list is run once and held against its
    declaration, but for one in braces. Nothing is reached but files and servers that are made here.
*/

:- module(sessions, [session/2]).
:- use_module(library(crypt)).
:- use_module(library(crypto)).
:- use_module(library(hash_stream)).
:- use_module(library(http/html_head)).
:- use_module(library(http/html_write)).
:- use_module(library(http/http_authenticate)).
:- use_module(library(http/http_client)).
:- use_module(library(http/http_cors)).
:- use_module(library(http/http_digest)).
:- use_module(library(http/http_dispatch)).
:- use_module(library(http/http_header)).
:- use_module(library(http/http_host)).
:- use_module(library(http/http_json)).
:- use_module(library(http/http_log), []).
:- use_module(library(http/http_open)).
:- use_module(library(http/http_parameters)).
:- use_module(library(http/http_path)).
:- use_module(library(http/http_session)).
:- use_module(library(http/http_stream)).
:- use_module(library(http/http_wrapper)).
:- use_module(library(http/js_write)).
:- use_module(library(http/json)).
:- use_module(library(http/mimetype)).
:- use_module(library(http/thread_httpd)).
:- use_module(library(http/websocket)).
:- use_module(library(lazy_lists)).
:- use_module(library(optparse)).
:- use_module(library(pengines)).
:- use_module(library(persistency)).
:- use_module(library(porter_stem)).
:- use_module(library(prolog_xref)).
:- use_module(library(redis)).
:- use_module(library(semweb/rdf_db)).
:- use_module(library(semweb/rdf11), []).
:- use_module(library(semweb/rdfs)).
:- use_module(library(semweb/turtle)).
:- use_module(library(settings)).
:- use_module(library(socket)).
:- use_module(library(tables), [get_call/3, get_returns/2, tfindall/3, abolish_table_call/1]).
:- use_module(library(url)).
:- use_module(library(xpath)).
:- use_module(library(yaml)).
:- use_module(library(zlib)).

:- multifile observed/1.

steps([]).
steps([Step|Steps]) :-
    (   Step = {Goal}
    ->  once(Goal)
    ;   strip_module(sessions:Step, Module, Goal),
        once(observed(Module:Goal))
    ),
    steps(Steps).

session(Name, sessions:steps(Steps)) :-
    script(Name, Steps).

:- discontiguous script/2.

% The web

script(web, [
    set_setting(http:logfile, ''),
    http_handler(root(page), page, [id(front), methods([get])]),
    http_handler(root(json), json, []),
    http_handler(root(socket), http_upgrade_to_websocket(echo, []), []),
    http_server(http_dispatch, [port('127.0.0.1':Port), silent(true)]),
    http_server_property(Port, goal(_)),
    http_current_server(_, _),
    http_current_worker(Port, _),
    http_workers(Port, _),
    http_current_handler('/page', _),
    http_current_handler(_, _, _),
    http_location_by_id(front, _),
    http_link_to_id(front, [n(1)], Link),
    http_link_to_id(front, path_postfix(more), _),
    http_absolute_location(root(page), _, []),
    http_absolute_location("/page", _, []),
    { format(atom(Page), 'http://127.0.0.1:~d~w', [Port, Link]),
      format(atom(Json), 'http://127.0.0.1:~d/json', [Port]),
      format(atom(Socket), 'ws://127.0.0.1:~d/socket', [Port]),
      Direct = bypass_proxy(true)
    },
    http_open(Page, In, [Direct, status_code(200), size(_), final_url(_), headers(_), raw_headers(_), version(_)]),
    { close(In) },
    http_get(Page, _, [Direct]),
    http_post(Json, json(_{n: 1}), _, [Direct]),
    http_put(Json, json(_{n: 1}), _, [Direct]),
    http_patch(Json, json(_{n: 1}), _, [Direct]),
    http_open_websocket(Socket, WebSocket, [Direct]),
    ws_send(WebSocket, text(hello)),
    ws_receive(WebSocket, _),
    ws_close(WebSocket, 1000, bye),
    http_current_session(Session, _),
    http_close_session(Session),
    cgi_statistics(requests(_)),
    http_stop_server('127.0.0.1':Port, [])
]).

page(Request) :-
    steps([ http_current_request(_),
            http_parameters(Request, [n(_, [integer])]),
            http_parameters(Request, [], [form_data(_)]),
            http_peer(Request, _),
            http_public_host(Request, _, _, []),
            http_public_url(Request, _),
            http_public_host_url(Request, _),
            http_reload_with_parameters(Request, [n(2)], _),
            http_session_id(_),
            http_in_session(_),
            http_session_assert(visits(1)),
            http_session_asserta(visits(0)),
            http_session_data(visits(_)),
            http_session_retract(visits(_)),
            http_session_retractall(visits(_)),
            cors_enable,
            reply_html_page(title(page), p(text))
          ]).

json(Request) :-
    steps([http_read_json_dict(Request, Dict), reply_json_dict(Dict)]).

echo(WebSocket) :-
    steps([ws_receive(WebSocket, Message, []), ws_send(WebSocket, Message)]).

script(headers, [
    http_parse_header_value(content_type, 'text/html; charset=UTF-8', _),
    http_parse_header_value(content_length, '12', _),
    http_parse_header_value(content_disposition, 'attachment; filename="a"', _),
    http_parse_header_value(accept, 'text/html, */*; q=0.5', _),
    http_parse_header_value(cookie, 'a=1; b=2', _),
    http_parse_header(`Host: here\r\n`, _),
    http_timestamp(0, _),
    { open_string("GET / HTTP/1.1\r\nHost: here\r\n\r\n", In) },
    http_read_request(In, _),
    http_authorization_data('Basic YTpi', _),
    http_digest_password_hash(user, realm, secret, _),
    http_convert_parameters([n='1'], [n(_, [integer])]),
    http_convert_parameter([integer], n, '1', _),
    file_mime_type('a.html', _),
    file_content_type('a.html', _),
    http_safe_file(library(lists), []),
    parse_url('http://here/a?b=1', _),
    parse_url(_, [protocol(http), host(here), path(/)]),
    url_iri(_, 'http://here/a'),
    www_form_encode('a b', _),
    file_name_to_url('/a', _)
]).

script(html, [
    html([p(class(a), 'A'), \['<hr>']], Tokens, []),
    html_print_length(Tokens, _),
    { open_null_stream(Out) },
    print_html(Out, Tokens),
    page(title(a), p(b), _, []),
    html_begin(a(href(b)), _, []),
    html_end(a, _, []),
    html_quoted('<', _, []),
    html_quoted_attribute(1, _, []),
    html_requires(style, _, []),
    html_current_option(_),
    html_set_options([dialect(html5)]),
    js_call(f(1), _, []),
    js_expression(_{a: 1}, _, []),
    xpath(element(p, [], [a]), /self(text), _)
]).

% Data

script(json, [
    { open_string("{\"a\": 1} [1] {} 2", In), open_null_stream(Out) },
    json_read(In, Term),
    json_read(In, _, []),
    json_read_dict(In, Dict),
    json_read_dict(In, _, []),
    json_write(Out, Term),
    json_write(Out, Term, []),
    json_write_dict(Out, Dict),
    json_write_dict(Out, Dict, []),
    atom_json_term('[1]', _, []),
    atom_json_dict(_, Dict, [as(string)])
]).

script(yaml, [
    { tmp_file_stream(text, File, Out) },
    yaml_write(Out, _{a: [1]}),
    { close(Out) },
    yaml_read(File, _)
]).

script(options, [
    { Specs = [[opt(size), type(integer), shortflags([s]), default(1)]] },
    opt_parse(Specs, ['-s', '2', rest], _, _),
    opt_help(Specs, _),
    tokenize_atom('two words', _),
    porter_stem(words, _)
]).

:- setting(size, nonneg, 1, "A size").
:- persistent fact(name:atom).

script(stores, [
    setting(size, _),
    set_setting(size, 2),
    current_setting(_),
    restore_setting(size),
    { tmp_file(facts, File) },
    db_attach(File, []),
    db_attached(_),
    { assert_fact(a) },
    db_sync(gc),
    db_sync_all(close)
]).

script(hashes, [
    crypto_data_hash(a, _, []),
    crypto_n_random_bytes(32, Key),
    hex_bytes(Hex, Key),
    hex_bytes(Hex, _),
    crypto_context_new(Empty, []),
    crypto_data_context(a, Empty, Context),
    crypto_context_hash(Context, _),
    crypto_password_hash(secret, Hash, [cost(2)]),
    crypto_password_hash(secret, Hash),
    crypto_data_hkdf(a, 16, Vector, []),
    crypto_data_encrypt(a, 'aes-256-cbc', Key, Vector, Cipher, []),
    crypto_data_decrypt(Cipher, 'aes-256-cbc', Key, Vector, _, []),
    crypto_modular_inverse(3, 7, _),
    crypto_name_curve(secp256k1, Curve),
    crypto_curve_order(Curve, _),
    crypto_curve_generator(Curve, Point),
    crypto_curve_scalar_mult(Curve, 2, Point, _),
    crypt(secret, _),
    { tmp_file(packed, File) },
    gzopen(File, write, Packed),
    open_hash_stream(Packed, Hashed, []),
    stream_hash(Hashed, _),
    { close(Hashed) },
    crypto_file_hash(File, _, []),
    { open(File, read, Raw, [type(binary)]) },
    zopen(Raw, Unpacked, []),
    { close(Unpacked), delete_file(File) }
]).

% RDF. Outside a clause body, Prefix:Local is not expanded.

script(rdf, [
    rdf_register_prefix(ex, 'urn:ex:'),
    rdf_register_prefix(ex, 'urn:ex:', [keep(true)]),
    rdf_current_prefix(_, 'urn:ex:'),
    rdf_global_id(ex:cat, Cat),
    rdf_global_id(rdf:type, Type),
    rdf_global_id(rdfs:label, Label),
    rdf_bnode(Node),
    rdf_is_bnode(Node),
    rdf_assert(Node, Type, Cat),
    rdf_transaction(rdf_assert(Cat, Label, literal(lang(en, cat)), zoo)),
    rdf_assert(Node, Label, literal(tom), zoo:1),
    rdf(_, _, _),
    rdf(_, _, literal(prefix(ca), _), _),
    rdf(Node, Label, _, _),
    rdf_has(_, Label, _),
    rdf_has(_, Label, _, _),
    rdf_reachable(Node, Type, _),
    rdf_reachable(Node, Type, _, 5, _),
    rdf_subject(_),
    rdf_current_predicate(_),
    rdf_current_literal(_),
    rdf_graph(_),
    rdf_graph_property(zoo, _),
    rdf_statistics(triples(_)),
    rdf_statistics(lookup(_, _)),
    rdf_statistics(triples_by_graph(_, _)),
    rdf_md5(zoo, _),
    rdf_atom_md5(a, 1, _),
    rdf_generation(_),
    rdf_version(_),
    rdf_snapshot(Snapshot),
    rdf_delete_snapshot(Snapshot),
    rdf_new_literal_map(Map),
    rdf_insert_literal_map(Map, key, value, _),
    rdf_find_literal_map(Map, [key], _),
    rdfs_individual_of(Node, _),
    rdfs_label(Cat, _),
    rdfs_assert_list([Cat], List),
    rdfs_member(_, List),
    rdfs_list_to_prolog_list(List, _),
    { tmp_file(turtle, File) },
    rdf_save_turtle(File, [graph(zoo), silent(true)]),
    rdf_read_turtle(File, _, []),
    { delete_file(File) },
    rdf11:rdf_assert(Cat, Label, 4),
    rdf11:rdf(Cat, Label, _),
    rdf11:rdf(Cat, Label, 4, _),
    rdf11:rdf_has(Cat, Label, _),
    rdf11:rdf_literal(_),
    rdf11:rdf_canonical_literal(4, Literal),
    rdf11:rdf_lexical_form(Literal, _),
    rdf11:rdf_list(List, _),
    rdf_retractall(literal(a), _, _),
    rdf_reset_db
]).

% Sockets, and a stand-in for a Redis server that gives the same reply to each command.

script(sockets, [
    tcp_socket(Listener),
    tcp_setopt(Listener, reuseaddr),
    tcp_bind(Listener, '127.0.0.1':Port),
    tcp_listen(Listener, 2),
    tcp_socket(Client),
    tcp_connect(Client, '127.0.0.1':Port),
    tcp_accept(Listener, Accepted, _),
    tcp_open_socket(Accepted, Pair),
    tcp_open_socket(Client, In, Out),
    { maplist(close, [Pair, In, Out]) },
    redis_server(stand_in, '127.0.0.1':Port, []),
    redis_connect(stand_in, Redis, [bypass_proxy(true)]),
    { tcp_accept(Listener, Server, _),
      tcp_open_socket(Server, Replies),
      forall(between(1, 3, _), format(Replies, '*2\r\n$1\r\na\r\n$1\r\n1\r\n', [])),
      flush_output(Replies)
    },
    redis(Redis, get(a)),
    redis(Redis, get(a), Array),
    redis_get_hash(Redis, a, _),
    redis_array_dict(Array, _, _),
    redis_disconnect(Redis),
    { close(Replies) },
    tcp_close_socket(Listener),
    udp_socket(Datagrams),
    tcp_close_socket(Datagrams)
]).

% Running and reading Prolog

script(pengines, [
    pengine_create([id(Id), sandboxed(false)]),
    pengine_event(create(Id, _), []),
    pengine_property(Id, application(_)),
    pengine_property(_, thread(_)),
    pengine_destroy(Id, [force(true)]),
    current_pengine_application(_)
]).

:- table small/1.
small(1).

script(tables, [
    tfindall(N, small(N), _),
    get_call(small(_), Trie, _),
    get_returns(Trie, _),
    abolish_table_call(small(_))
]).

script(lazy_lists, [
    lazy_findall(N, between(1, 3, N), List),
    lazy_list_length(List, _),
    { open_string("a\nb\n", In) },
    lazy_list(lazy_read_lines(In, []), Lines),
    lazy_list_materialize(Lines)
]).

script(xref, [
    { absolute_file_name(library(pairs), File, [file_type(prolog), access(read)]) },
    xref_source(File, [silent(true)]),
    xref_current_source(_),
    xref_done(File, _),
    xref_module(File, _),
    xref_exported(File, _),
    xref_defined(File, pairs_keys(_, _), How),
    xref_definition_line(How, _),
    xref_called(File, _, _),
    xref_meta(findall(_, _, _), _),
    xref_public_list(library(pairs), File, [exports(_)]),
    xref_clean(File)
]).
