% The older library for URLs; see also library(uri).

:- module(url, []).

:- pred parse_url(?any_text>>atom, ?list(compound)).
:- pred parse_url(?any_text>>atom, +term, ?list(compound)).
:- pred parse_url_search(?any_text>>codes, ?list(compound)).
:- pred http_location(?list(compound), ?any_text>>atom).
:- pred global_url(+any_text, +term, -any_text).
:- pred is_absolute_url(+any_text).
:- pred url_iri(?any_text>>atom, ?any_text>>atom).
:- pred www_form_encode(?any_text>>atom, ?any_text>>atom).
:- pred file_name_to_url(?file_spec>>atom, ?any_text>>atom).
:- pred set_url_encoding(?atom, +atom).
