% A \Nonterminal is a call, however deep it stands in the elements.
:- module(html_calls, [page/1]).
:- use_module(library(http/html_write)).

page(Rows) :-
    reply_html_page(title('Stock'),
                    [ h1(class(top), 'Stock of ~d'-[3]),
                      table([tr(th('Name')) | \rows(Rows)]),
                      div(class(foot), p([\footer, \['<hr>', \footer]])),
                      p(html_calls:(\footer)),
                      p(elsewhere:(\footer))
                    ]).

rows([]) --> [].
rows([Row|Rows]) --> html(tr(td(Row))), rows(Rows).

footer --> html(&(copy)).

misspelt --> html(div(class(a), [p(\foter)])).                      %~ warning unknown-predicate
too_few --> html([h1('Stock') | \rows]).                            %~ warning unknown-predicate
in_raw_text --> html(\['<b>', \header]).                            %~ warning unknown-predicate

% What is printed by a format is not markup.
printed --> html('~p'-[\not_a_call]).

:- html_meta boxed(+, html, ?, ?).
boxed(Class, Content) --> html(div(class(Class), Content)).

in_a_box --> boxed(\not_html, p(\footer)).
wrong_in_a_box --> boxed(note, p(\heading)).                        %~ warning unknown-predicate
