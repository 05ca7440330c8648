% An element is Tag(Content) or Tag(Attributes, Content) for any tag, and the hook expand//1 gives
% a meaning to any other term. So the type html rules out nothing: it says where the calls are.

:- module(html_write, []).

:- type markup(_) == term.

:- type html_term
    --->    \(pred(unknown, unknown) \/ list(html_term))
    ;       [html_term|html_term]
    ;       atom:html_term
    ;       unknown-unknown.                % a format and its arguments
:- extensible(html_term/0).

:- type html == markup(html_term).

:- pred html(+html)// .
:- pred page(+html)// .
:- pred page(+html, +html)// .
:- pred page(?term, +html, +html)// .
:- pred html_post(+term, ?html)// .
:- runs(html(+, ?, ?)).

:- pred reply_html_page(?html, ?html).
:- pred reply_html_page(?term, ?html, ?html).

:- pred html_begin(+callable)// .
:- pred html_end(+atom)// .
:- pred html_quoted(+any_text)// .
:- pred html_quoted_attribute(+any_text)// .
:- pred html_receive(+term)// .
:- pred html_receive(+term, pred(+list(unknown), unknown, unknown))// .
:- pred html_root_attribute(+term, +term)// .
:- pred xhtml_ns(+term, +term)// .
:- runs(html_begin(+, ?, ?)).
:- runs(html_quoted(@+, ?, ?)).
:- runs(html_quoted_attribute(@+, ?, ?)).
:- pure([html_quoted/3, html_quoted_attribute/3]).

:- pred print_html(+list(unknown)).
:- pred print_html(+stream, +list(unknown)).
:- pred html_print_length(+list(unknown), -nonneg).

:- type html_option
    --->    dialect(oneof([html, html4, xhtml, html5]))
    ;       doctype(atom)
    ;       content_type(atom).

:- pred html_set_options(+list(html_option)).
:- runs(html_set_options([@]) is det).
:- pred html_current_option(?html_option).
:- runs(html_current_option(--)).

:- pred html_meta(+callable).
