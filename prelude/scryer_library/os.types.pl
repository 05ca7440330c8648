:- module(os, []).

:- pred getenv(+chars, -chars).
:- pred setenv(+chars, +chars).
:- pred unsetenv(+chars).
:- runs(getenv(++, --) is semidet).
:- runs(setenv(++, ++)).
:- runs(unsetenv(++)).

:- pred shell(+chars).
:- pred shell(+chars, ?integer).
:- pred pid(-integer).
:- pred argv(-list(chars)).
:- pred raw_argv(-list(chars)).
