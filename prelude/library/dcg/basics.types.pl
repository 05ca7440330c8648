:- module(dcg_basics, []).

% The rules that classify characters also work on a list of chars.
:- type code_or_char == code \/ char.

:- pred white// .
:- runs(white([?], -) is semidet).
:- runs(white(++, --) is semidet).
:- runs(white(?, ?)).
:- pred whites// .
:- runs(whites([?], -) is det).
:- runs(whites(++, --) is det).
:- runs(whites(?, ?)).
:- pred blank// .
:- runs(blank([?], -) is semidet).
:- runs(blank(++, --) is semidet).
:- runs(blank(?, ?)).
:- pred blanks// .
:- runs(blanks([?], -) is det).
:- runs(blanks(++, --) is det).
:- runs(blanks(?, ?)).
:- pred blanks_to_nl// .
:- runs(blanks_to_nl([?], -) is semidet).
:- runs(blanks_to_nl(++, --) is semidet).
:- runs(blanks_to_nl(?, ?)).
:- pred eol// .
:- runs(eol([?], -) is semidet).
:- runs(eol(++, --) is semidet).
:- runs(eol(?, ?)).
:- pred eos// .
:- runs(eos([?], -) is semidet).
:- runs(eos(++, --) is semidet).
:- runs(eos(?, ?)).

:- pred nonblank(?code_or_char)// .
:- roles(nonblank(loose, _, _)).
:- runs(nonblank(--, ++, --) is semidet).
:- runs(nonblank(?, ?, ?)).
:- pred nonblanks(?list(code_or_char))// .
:- roles(nonblanks(loose, _, _)).
:- runs(nonblanks(--, ++, --) is det).
:- runs(nonblanks(?, ?, ?)).
:- pred alpha_to_lower(?code_or_char)// .
:- roles(alpha_to_lower(loose, _, _)).
:- runs(alpha_to_lower(--, ++, --) is semidet).
:- runs(alpha_to_lower(?, ?, ?)).
:- pred digit(?code_or_char)// .
:- roles(digit(loose, _, _)).
:- runs(digit(--, ++, --) is semidet).
:- runs(digit(?, ?, ?)).
:- pred digits(?list(code_or_char))// .
:- roles(digits(loose, _, _)).
:- runs(digits(--, ++, --) is det).
:- runs(digits(?, ?, ?)).
:- pred xdigit(?between(0, 15))// .
:- roles(xdigit(loose, _, _)).
:- runs(xdigit(--, ++, --) is semidet).
:- runs(xdigit(?, ?, ?)).
:- pred xdigits(?list(between(0, 15)))// .
:- roles(xdigits(loose, _, _)).
:- runs(xdigits(--, ++, --) is det).
:- runs(xdigits(?, ?, ?)).

:- pred integer(?integer)// .
:- roles(integer(loose, _, _)).
:- runs(integer(--, ++, --) is semidet).
:- runs(integer(?, ?, ?)).
:- pred xinteger(?integer)// .
:- runs(xinteger(--, ++, --) is semidet).
:- runs(xinteger(?, ?, ?)).
:- pred float(?float)// .
:- runs(float(--, ++, --) is semidet).
:- runs(float(?, ?, ?)).
:- pred number(?number)// .
:- runs(number(--, ++, --) is semidet).
:- runs(number(?, ?, ?)).
:- pred prolog_var_name(?any_text>>atom)// .
:- runs(prolog_var_name(--, ++, --) is semidet).
:- runs(prolog_var_name(?, ?, ?)).
:- pred csym(?term>>atom)// .
:- runs(csym(--, ++, --)).
:- runs(csym(?, ?, ?)).
:- pred atom(+term)// .
:- runs(atom(@, ?, ?)).

% These take a part of the input, whatever its elements are.
:- pred string(-list(T), +list(T), -list(T)).
:- roles(string(_, loose, loose)).
:- runs(string(-, [?], -) is multi).
:- runs(string(--, ++, --) is multi).
:- runs(string(-, ?, ?) is multi).
:- pred string_without(+(list(term) \/ string), -list(T), +list(T), -list(T)).
:- roles(string_without(loose, _, loose, loose)).
:- runs(string_without(++, --, ++, --) is det).
:- runs(string_without(?, ?, ?, ?)).
:- pred remainder(-list(T), +list(T), -list(T)).
:- roles(remainder(_, loose, loose)).
:- runs(remainder(?, ?, --) is det).
:- runs(remainder(--, ++, --) is det).

:- pure([
    white/2, whites/2, blank/2, blanks/2, blanks_to_nl/2, eol/2, eos/2, nonblank/3, nonblanks/3,
    alpha_to_lower/3, digit/3, digits/3, xdigit/3, xdigits/3, integer/3, xinteger/3, float/3,
    number/3, prolog_var_name/3, csym/3, string/3, string_without/4, remainder/3
]).
