:- module(http_cookie, []).

:- pred cookie_current_cookie(?unknown, ?atom, ?unknown, ?list(unknown)).
:- pred cookie_remove_client(+term).
:- pred cookie_remove_all_clients.
