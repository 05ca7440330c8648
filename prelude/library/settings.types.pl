% The checker itself gives the value of a setting the type that setting/4 declares.

:- module(settings, []).

:- type setting_name == atom \/ compound(atom:setting_name).

:- pred setting(+setting_name, +callable, ?term, +term).
:- pred setting(?setting_name, ?unknown).
:- pred set_setting(+setting_name, +term).
:- pred set_setting_default(+setting_name, +term).
:- pred restore_setting(+setting_name).
:- pred current_setting(?setting_name).
:- pred setting_property(?setting_name, ?compound).
:- pred convert_setting_text(+callable, +any_text, -unknown).
:- runs(set_setting(+, ?)).
:- runs(current_setting(-) is nondet).

:- pred load_settings(+file_spec).
:- pred load_settings(+file_spec, +options(unknown)).
:- pred save_settings.
:- pred save_settings(+file_spec).
:- pred list_settings.
:- pred list_settings(?atom).
