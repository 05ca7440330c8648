:- module(www_browser, []).

:- pred www_open_url(+(atomic \/ compound)).
:- pred expand_url_path(+(atomic \/ compound), -atomic).
