:- module(poterm, []).

/** <module> Load files that have poterm declarations

Put this file beside your program or on the library path, and start each typed file with

    :- use_module(poterm).              % or library(poterm)

From then on Prolog reads poterm's declarations and drops them. They cost nothing at run time.

In SWI-Prolog the declaration operators are not exported. With `type` as a prefix operator,
`type = X` is a syntax error and `type-X` silently means type(-X). As in the checker, they are in
force only in a directive that starts with one of the keywords, so plain code and data read as they
always did, and type variables draw no singleton warnings.

Scryer Prolog has no way to read one directive with operators of its own. There they stay in force,
so a keyword that is an operand needs brackets, as in `X = (type)`. An operator cannot be both
infix and postfix there, so a grammar rule names its terminals: `digits(codes)//char`.
*/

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

operator(Keyword, op(1150, fx, Keyword)).
operator(_, op(1130, xfx, --->)).
operator(_, op(200, fy, ?)).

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
    findall(Operator, operator(Keyword, Operator), Operators),
    (   style_check(?(singleton))
    ->  Style = +singleton
    ;   Style = -singleton
    ),
    setup_call_cleanup(
        ( push_operators(Module:[op(200, xf, //)|Operators], Undo), style_check(-singleton) ),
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

% Scryer Prolog has no flag that names it.
is_swi :-
    catch(current_prolog_flag(dialect, swi), _, fail).

% SWI-Prolog's compiler has no hook that runs before it reads a term.
install :-
    is_swi,
    !,
    use_module(library(operators), [push_operators/2, pop_operators/1]),
    use_module(library(prolog_wrap), [wrap_predicate/4]),
    wrap_predicate(system:read_clause(In, Term, _), poterm, Read,
                   poterm:read_past_declarations(In, Term, Read)).
install :-
    findall(_, ( keyword(Keyword), operator(Keyword, op(P, Type, Name)), op(P, Type, Name) ), _).

:- initialization(install).

% Scryer Prolog would take `[]` for a clause, so a declaration becomes a directive that does nothing.
user:term_expansion((:- Directive), (:- initialization(true))) :-
    nonvar(Directive),
    functor(Directive, Keyword, 1),
    poterm:keyword(Keyword),
    \+ poterm:is_swi.
