:- module(porter_stem, []).

:- pred porter_stem(+any_text, -atomic).
:- pred unaccent_atom(+any_text, -any_text).
:- pred tokenize_atom(+any_text, -list(atomic)).
:- pred atom_to_stem_list(+any_text, -list(atomic)).
:- runs(tokenize_atom(@+, --) is det).
