:- module(hash_stream, []).

:- pred open_hash_stream(+stream, -stream_handle, +options(unknown)).
:- pred stream_hash(+stream, -atom).
:- runs(open_hash_stream(@+, --, ?) is det).
:- runs(stream_hash(@+, --) is det).
