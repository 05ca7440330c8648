:- module(zlib, []).

:- pred zopen(+stream, -stream_handle, +options(unknown)).
:- pred gzopen(+file_spec, +atom, -stream_handle).
:- pred gzopen(+file_spec, +atom, -stream_handle, +options(unknown)).
:- runs(zopen(@+, --, ?) is det).
:- runs(gzopen(@+, @+, --) is det).
:- runs(gzopen(@+, @+, --, ?) is det).
