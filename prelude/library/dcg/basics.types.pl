:- module(dcg_basics, []).

% The rules that classify characters also work on a list of chars.
:- type code_or_char == code \/ char.

:- pred white// .
:- pred whites// .
:- pred blank// .
:- pred blanks// .
:- pred blanks_to_nl// .
:- pred eol// .
:- pred eos// .

:- pred nonblank(?code_or_char)// .
:- pred nonblanks(?list(code_or_char))// .
:- pred alpha_to_lower(?code_or_char)// .
:- pred digit(?code_or_char)// .
:- pred digits(?list(code_or_char))// .
:- pred xdigit(?between(0, 15))// .
:- pred xdigits(?list(between(0, 15)))// .

:- pred integer(?integer)// .
:- pred xinteger(?integer)// .
:- pred float(?float)// .
:- pred number(?number)// .
:- pred prolog_var_name(?any_text>>atom)// .
:- pred atom(+term)// .

% These take a part of the input, whatever its elements are.
:- pred string(-list(T), +list(T), -list(T)).
:- pred string_without(+(list(term) \/ string), -list(T), +list(T), -list(T)).
:- pred remainder(-list(T), +list(T), -list(T)).
