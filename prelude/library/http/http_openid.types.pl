:- module(http_openid, []).

:- pred openid_login(+term).
:- pred openid_logout(?term).
:- pred openid_logged_in(-unknown).
:- pred openid_user(+list(unknown), -unknown, +options(unknown)).
:- pred openid_login_form(+term, +options(unknown))// .
:- pred openid_verify(+options(unknown), +list(unknown)).
:- pred openid_authenticate(+list(unknown), -unknown, -unknown, -unknown).
:- pred openid_server(+options(unknown), +list(unknown)).
:- pred openid_server(?unknown, ?unknown, ?unknown).
:- pred openid_grant(+list(unknown)).
:- pred openid_current_url(+list(unknown), -unknown).
:- pred openid_current_host(?options(unknown), -atomic, -unknown).
