:- module(poterm, []).

/** <module> Load files that have poterm declarations

Put this file beside your program or on the library path, and start each typed file with

    :- use_module(poterm).              % or library(poterm)

From then on SWI-Prolog reads poterm's declarations and drops them. They cost nothing at run
time, and their type variables draw no singleton warnings.

The declaration operators are not exported. With `type` as a prefix operator, `type = X` is a
syntax error and `type-X` silently means type(-X). As in the checker, they are in force only in a
directive that starts with one of the keywords, so plain code and data read as they always did.
*/

:- use_module(library(operators), [push_operators/2, pop_operators/1]).
:- use_module(library(prolog_wrap), [wrap_predicate/4]).

keyword(type).
keyword(subtype).
keyword(func).
keyword(pred).
keyword(trust_pred).
keyword(vars).
keyword(sealed).
keyword(mask).
keyword(opaque).
keyword(begin_signature).
keyword(end_signature).
keyword(implements).
keyword(typeof).                        % these three are TCLP's
keyword(order).
keyword(untyped).

operators(Keyword, [op(1150, fx, Keyword), op(1130, xfx, --->), op(200, fy, ?), op(200, xf, //)]).

%   read_past_declarations(+In, -Term, :Read)
%
%   Read is the compiler's call for the next Term of In. Repeat it until Term is no declaration.

read_past_declarations(In, Term, Read) :-
    (   declaration_ahead(In, Module, Keyword)
    ->  (   read_declaration(Module, Keyword, Read),
            \+ is_declaration(Term, Keyword)    % after a syntax error, Term is the next clause
        ->  true
        ;   read_past_declarations(In, Term, Read)
        )
    ;   call(Read)
    ).

is_declaration(Term, Keyword) :-
    subsumes_term((:- _), Term),
    Term = (:- Directive),
    compound(Directive),
    compound_name_arity(Directive, Keyword, 1).

read_declaration(Module, Keyword, Read) :-
    operators(Keyword, Operators),
    (   style_check(?(singleton))
    ->  Style = +singleton
    ;   Style = -singleton
    ),
    setup_call_cleanup(
        ( push_operators(Module:Operators, Undo), style_check(-singleton) ),
        once(Read),
        ( style_check(Style), pop_operators(Undo) )).

%   declaration_ahead(+In, -Module, -Keyword)
%
%   In is being compiled into a program's Module, and its next term starts with `:- Keyword`.
%   A module that gives the keyword a meaning of its own, say through the type_check pack, keeps it.

declaration_ahead(In, Module, Keyword) :-
    prolog_load_context(stream, In),
    \+ stream_property(In, tty(true)),          % looking ahead would wait for the user
    prolog_load_context(module, Module),
    \+ module_property(Module, class(library)),
    first_word_of_directive(In, 256, Keyword),
    keyword(Keyword),
    \+ current_op(_, fx, Module:Keyword),
    \+ current_predicate(Module:Keyword/1).

% Comments of any length may come first, so look further ahead until the word is in sight.
first_word_of_directive(In, Length, Word) :-
    peek_string(In, Length, Ahead),
    string_codes(Ahead, Codes),
    directive_start(Letters, Codes, Rest),
    (   Rest == [],
        string_length(Ahead, Length)
    ->  Further is 4 * Length,
        first_word_of_directive(In, Further, Word)
    ;   atom_codes(Word, Letters)
    ).

% These rules stop quietly at the end of what is in sight.
directive_start(Letters) -->
    layout,
    (   ":-"
    ->  layout, letters(Letters)
    ;   optional_colon, { Letters = [] }
    ).

optional_colon --> ":", !.
optional_colon --> [].

layout --> [C], { code_type(C, space) }, !, layout.
layout --> "%", !, rest_of_line, layout.
layout --> "/*", !, rest_of_comment, layout.
layout --> "/", end_of_sight, !.
layout --> [].

rest_of_line --> [C], { C \== 0'\n }, !, rest_of_line.
rest_of_line --> [].

rest_of_comment --> "*/", !.
rest_of_comment --> [_], !, rest_of_comment.
rest_of_comment --> [].

letters([C|Cs]) --> [C], { code_type(C, csym) }, !, letters(Cs).
letters([]) --> [].

end_of_sight([], []).

% The compiler has no hook that runs before it reads a term.
:- wrap_predicate(system:read_clause(In, Term, _), poterm, Read,
                  poterm:read_past_declarations(In, Term, Read)).
