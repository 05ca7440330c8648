% A request is a list of Name(Value). The predicates that reply by throwing http_reply/1 are not
% declared with raises/1, since code that ends in them is not defensive.

:- module(http_dispatch, []).

:- type http_method == oneof([get, put, head, post, delete, patch, options, trace]).

% A method that is left unbound is filled in from the request.
:- type http_handler_option
    --->    id(atom)
    ;       method(http_method \/ oneof([*]))
    ;       methods(list(http_method))
    ;       condition(goal).
:- extensible(http_handler_option/0).

% A handler's id or predicate, perhaps with its module and the variable parts of its path.
:- type http_handler_id == callable.

:- pred http_handler(+callable, pred(+list(unknown)), +list(http_handler_option)).
:- runs(http_handler(+, ?, ?)).
:- pred http_delete_handler(+callable).
:- pred http_request_expansion(pred(+list(unknown), -unknown, +list(unknown)), +number).
:- pred http_current_handler(?atomic, ?callable).
:- pred http_current_handler(?atomic, ?callable, -list(unknown)).
:- pred http_dispatch(+list(unknown)).

:- pred http_location_by_id(+http_handler_id, -atom).
:- runs(http_location_by_id(++, --) is det).
:- pred http_link_to_id(+http_handler_id, +(list(compound) \/ compound(path_postfix(any_text))), ?any_text>>atom).
:- runs(http_link_to_id(++, ?, --) is det).
:- pred http_reload_with_parameters(+list(unknown), +options(unknown), ?any_text>>atom).

:- pred http_reply_file(+file_spec, +options(unknown), +options(unknown)).
:- pred http_safe_file(+file_spec, +options(unknown)).
:- runs(http_safe_file(+, ?)).
:- pred http_redirect(+oneof([moved, moved_temporary, see_other]), +(atomic \/ compound), ?list(unknown)).
:- runs(http_redirect(@+, ++, ?)).
:- pred http_404(+options(unknown), +options(unknown)).
:- pred http_switch_protocol(pred(+stream, +stream), +options(unknown)).
