% The kinds of term, and the names that library(error) gives to sets of them.
% With this file loaded, every type is below term.

:- type atomic.
:- type number.
:- type fraction.                       % a rational number that is no integer
:- type blob.                           % a handle to something outside the term heap
:- type compound.
:- type dict.

:- subtype atom =< atomic.
:- subtype string =< atomic.
:- subtype number =< atomic.
:- subtype blob =< atomic.
:- subtype integer =< number.
:- subtype fraction =< number.
:- subtype float =< number.
:- subtype dict =< compound.
:- sealed number.
:- func [] -> atomic.

:- type pair(K, V) ---> K-V.

:- type any == term.
:- type int == integer.
:- type rational == integer \/ fraction.
:- type nonneg == between(0, inf).
:- type positive_integer == between(1, inf).
:- type negative_integer == between(-inf, -1).
:- type boolean == oneof([true, false]).
:- type bool == boolean.
:- type callable == atom \/ compound.
:- type constant == atomic.
:- type symbol == atom.
:- type char == atom.
:- type code == between(0, 1114111).
:- type byte == between(0, 255).
:- type chars == list(char).
:- type codes == list(code).
:- type text == atom \/ string \/ chars \/ codes.
:- type list == list(term).
:- type proper_list == list(term).
:- type proper_list(T) == list(T).
:- type list_or_partial_list == list(term).
:- type pair == pair(term, term).
:- type encoding == atom.

% These say how far a term is instantiated, which a type cannot.
:- type var == unknown.
:- type nonvar == term.
:- type ground == term.
:- type acyclic == term.
:- type cyclic == term.

% What the text built-ins convert.
:- type any_text == atomic \/ chars \/ codes.

:- type order == oneof([<, =, >]).

:- type stream_handle.
:- subtype stream_handle =< blob.
:- type stream == stream_handle \/ atom.        % an atom is an alias

:- type options(O) == list(O) \/ dict.

% Grammar bodies, and grammar closures that lack some arguments.
:- type nonterminal == pred(unknown, unknown) \/ list(unknown) \/ string.
:- type nonterminal(A) == pred(A, unknown, unknown).
:- type nonterminal(A, B) == pred(A, B, unknown, unknown).
:- type nonterminal(A, B, C) == pred(A, B, C, unknown, unknown).
