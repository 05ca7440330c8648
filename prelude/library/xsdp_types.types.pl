:- module(xsdp_type, []).

:- pred xsdp_type(?atom).
:- pred xsdp_uri_type(?atom, ?atom).
:- pred xsdp_numeric_uri(?atom, ?atom).
:- pred xsdp_subtype_of(?unknown, ?unknown).
:- pred xsdp_convert(?term, +term, -unknown).
:- runs(xsdp_type(--) is multi).
:- runs(xsdp_uri_type(--, --) is multi).
:- runs(xsdp_numeric_uri(--, --) is multi).
:- pure([xsdp_type/1, xsdp_uri_type/2, xsdp_numeric_uri/2]).
