% The options decide whether a capture is a string, an atom, a number or a range.

:- module(pcre, []).

% A pattern, Pattern/Flags, or the result of re_compile/3.
:- type re_pattern == any_text \/ compound(any_text/any_text).

:- pred re_match(+re_pattern, +any_text).
:- pred re_match(+re_pattern, +any_text, +list(unknown)).
:- pred re_matchsub(+re_pattern, +any_text, -dict).
:- pred re_matchsub(+re_pattern, +any_text, -dict, +list(unknown)).
:- pred re_foldl(pred(+dict, +V, -V), +re_pattern, +any_text, +V, -V, +list(unknown)).
:- pred re_split(+re_pattern, +any_text, -list(unknown)).
:- pred re_split(+re_pattern, +any_text, -list(unknown), +list(unknown)).
:- pred re_replace(+re_pattern, +any_text, +any_text, -(string \/ atom)).
:- pred re_replace(+re_pattern, +any_text, +any_text, -(string \/ atom), +list(unknown)).

:- pred re_compile(+any_text, -blob, +list(unknown)).
:- pred re_flush.
:- pred re_config(?compound).
