:- module(http_header, []).

% A value that is parsed already comes back as it is.
:- pred http_parse_header_value(+oneof([content_type]), ?term, -compound(media(compound(unknown/unknown), unknown))).
:- pred http_parse_header_value(+oneof([content_disposition]), ?term, -compound(disposition(unknown, unknown))).
:- pred http_parse_header_value(+oneof([content_length, status]), ?term, -number).
:- pred http_parse_header_value(+oneof([accept]), ?term, -list(compound(media(unknown, unknown, unknown, unknown)))).
:- pred http_parse_header_value(+oneof([cookie]), ?term, -list(compound(unknown = unknown))).
:- pred http_parse_header_value(+atom, ?term, -unknown).

:- pred http_parse_header(+codes, -list(compound)).
:- pred http_timestamp(?evaluable>>number, ?any_text>>atom).

:- pred http_read_request(+stream, -unknown).
:- pred http_read_header(+stream, -list(compound)).
:- pred http_read_reply_header(+stream, -list(compound)).

:- pred http_reply(+term, +stream).
:- pred http_reply(+term, +stream, +list(unknown)).
:- pred http_reply(+term, +stream, +list(unknown), -integer).
:- pred http_reply(+term, +stream, +list(unknown), ?term, -integer).
:- pred http_reply(+term, +stream, +list(unknown), ?term, ?term, -integer).
:- pred http_status_reply(+term, +stream, +list(unknown), -integer).
:- pred http_status_reply(+term, +stream, +list(unknown), ?term, -integer).
:- pred http_reply_header(+stream, +term, +list(unknown)).
:- pred http_post_data(+term, +stream, +list(unknown)).

:- pred http_join_headers(+list(unknown), +list(unknown), -list(unknown)).
:- pred http_update_encoding(+list(unknown), -atom, -list(unknown)).
:- pred http_update_connection(+list(unknown), +list(unknown), -atom, -list(unknown)).
:- pred http_update_transfer(+list(unknown), +list(unknown), -atom, -list(unknown)).
