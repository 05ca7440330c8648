% The options decide whether a capture is a string, an atom, a number or a range.

:- module(pcre, []).

% A pattern, Pattern/Flags, or the result of re_compile/3.
:- type re_pattern == any_text \/ compound(any_text/any_text).

:- pred re_match(+re_pattern, +any_text).
:- runs(re_match(++, ++) is semidet).
:- pred re_match(+re_pattern, +any_text, +list(unknown)).
:- runs(re_match(++, ++, +) is semidet).
:- pred re_matchsub(+re_pattern, +any_text, -dict).
:- runs(re_matchsub(++, ++, -) is semidet).
:- pred re_matchsub(+re_pattern, +any_text, -dict, +list(unknown)).
:- runs(re_matchsub(++, ++, -, +) is semidet).
:- pred re_foldl(pred(+dict, +V, -V), +re_pattern, +any_text, +V, -V, +list(unknown)).
:- runs(re_foldl(:, ++, ++, ?, ?, ?)).
:- pred re_split(+re_pattern, +any_text, -list(unknown)).
:- runs(re_split(++, ++, -) is det).
:- pred re_split(+re_pattern, +any_text, -list(unknown), +list(unknown)).
:- runs(re_split(++, ++, -, ?) is det).
:- pred re_replace(+re_pattern, +any_text, +any_text, -(string \/ atom)).
:- runs(re_replace(++, ++, ++, --) is det).
:- pred re_replace(+re_pattern, +any_text, +any_text, -(string \/ atom), +list(unknown)).
:- runs(re_replace(++, ++, ++, --, ?) is det).

:- pred re_compile(+any_text, -blob, +list(unknown)).
:- runs(re_compile(++, --, @+) is det).
:- pred re_flush.
:- runs(re_flush is det).
:- pred re_config(?compound).

:- pure([
    re_match/2, re_match/3, re_matchsub/3, re_matchsub/4, re_split/3, re_split/4, re_replace/4,
    re_replace/5
]).
