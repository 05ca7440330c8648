:- module(sparql_client, []).

:- pred sparql_query(+any_text, -callable, +options(unknown)).
:- pred sparql_set_server(+term).
:- pred sparql_read_xml_result(+term, -compound).
:- pred sparql_read_json_result(+term, -compound).
