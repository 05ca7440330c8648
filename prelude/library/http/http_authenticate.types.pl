:- module(authenticate, []).

:- pred http_authenticate(+compound(basic(file_spec)), +list(unknown), -list(unknown)).
:- pred http_authorization_data(+any_text, ?compound).
:- pred http_current_user(+file_spec, ?atomic, ?list(unknown)).
:- pred http_read_passwd_file(+file_spec, -list(compound(passwd(atom, unknown, list(unknown))))).
:- pred http_write_passwd_file(+file_spec, +list(compound(passwd(term, term, term)))).
