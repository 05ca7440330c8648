% Reading and writing terms, formatted output, and messages.

:- type quoted_text_flag == oneof([codes, chars, atom, string]).

:- type read_option --->
        variables(list(unknown))
    ;   variable_names(variable_bindings)
    ;   singletons(variable_bindings \/ oneof([warning]))
    ;   term_position(stream_position)
    ;   subterm_positions(unknown)
    ;   comments(list(pair(unknown, string)))
    ;   quasi_quotations(list(unknown))
    ;   syntax_errors(oneof([error, fail, quiet, dec10]))
    ;   module(atom)
    ;   double_quotes(quoted_text_flag)
    ;   back_quotes(quoted_text_flag \/ oneof([symbol_char]))
    ;   backquoted_string(option_boolean)
    ;   character_escapes(option_boolean)
    ;   cycles(option_boolean)
    ;   dotlists(option_boolean)
    ;   process_comment(option_boolean)
    ;   var_prefix(option_boolean).
:- extensible(read_option/0).

:- type write_option --->
        attributes(oneof([ignore, dots, write, portray]))
    ;   blobs(oneof([default, portray]))
    ;   spacing(oneof([standard, next_argument]))
    ;   max_depth(integer)
    ;   max_length(integer)
    ;   priority(integer)
    ;   module(atom)
    ;   portray_goal(callable)
    ;   variable_names(variable_bindings)
    ;   back_quotes(quoted_text_flag \/ oneof([symbol_char]))
    ;   brace_terms(option_boolean)
    ;   character_escapes(option_boolean)
    ;   character_escapes_unicode(option_boolean)
    ;   cycles(option_boolean)
    ;   dotlists(option_boolean)
    ;   fullstop(option_boolean)
    ;   ignore_ops(option_boolean)
    ;   nl(option_boolean)
    ;   no_lists(option_boolean)
    ;   numbervars(option_boolean)
    ;   partial(option_boolean)
    ;   portray(option_boolean)
    ;   quote_non_ascii(option_boolean)
    ;   quoted(option_boolean).
:- extensible(write_option/0).

% write_term/2,3 take their options with a module, for portray_goal.
:- type write_options == options(write_option) \/ compound(atom:write_options).

:- pred read_term(-unknown, +options(read_option)).
:- runs(read_term(?, +)).
:- pred read_term(+stream, -unknown, +options(read_option)).
:- runs(read_term(++, ?, +)).
:- pred read_clause(+stream, -unknown, +options(read_option)).
:- runs(read_clause(++, ?, +)).
:- pred read_term_with_history(-unknown, +list).
:- pred fast_read(+stream, -unknown).
:- runs(fast_read(++, ?) is det).

:- pred write_term(+term, +write_options).
:- runs(write_term(@, @+) is det).
:- pred write_term(+stream, +term, +write_options).
:- runs(write_term(++, @, @+) is det).
:- pred write_length(+term, ?integer>>nonneg, +options(write_option)).
:- runs(write_length(@, --, @+) is semidet).
:- pred write_size(+term, ?integer>>nonneg, ?integer>>nonneg, +options(write_option)).
:- runs(write_size(@, --, --, @+) is semidet).
:- pred writeln(+term).
:- runs(writeln(@) is det).
:- roles(writeln(shown)).
:- pred writeln(+stream, +term).
:- runs(writeln(++, @) is det).
:- roles(writeln(_, shown)).
:- pred print(+term).
:- runs(print(@) is det).
:- roles(print(shown)).
:- pred print(+stream, +term).
:- runs(print(++, @) is det).
:- roles(print(_, shown)).
:- pred fast_write(+stream, +term).
:- runs(fast_write(++, @) is det).

:- type operator_name == atom \/ oneof([[]]) \/ compound(atom:operator_name).
:- type operator_names == operator_name \/ list(operator_name) \/ compound(atom:operator_names).

:- pred current_op(?integer>>between(0, 1200), ?operator_specifier, ?operator_name).
:- runs(current_op(--, --, ++)).
:- runs(current_op(--, --, -) is multi).
:- pred char_conversion(+any_text, +any_text).
:- runs(char_conversion(++, ++) is det).
:- pred current_char_conversion(?any_text>>char, ?any_text>>char).
:- runs(current_char_conversion(++, --) is det).
:- runs(current_char_conversion(--, --)).

% Formatted output

:- type format_text == atom \/ listed_text.

:- type output_sink ==
       stream
    \/ compound(atom(atom))
    \/ compound(string(string))
    \/ compound(codes(list(integer)))
    \/ compound(codes(list(integer), unknown))
    \/ compound(chars(list(char)))
    \/ compound(chars(list(char), unknown)).

:- pred format(+format_text).
:- roles(format(format)).
:- runs(format(++) is det).
:- pred format(+format_text, +term).
:- roles(format(format, arguments)).
:- runs(format(++, @) is det).
:- pred format(+output_sink, +format_text, +term).
:- roles(format(_, format, arguments)).
:- runs(format(+, ++, @) is det).
:- pred format_predicate(+character_spec, +callable).
:- runs(format_predicate(++, @+) is det).
:- pred current_format_predicate(?integer, ?callable).
:- runs(current_format_predicate(--, -)).

:- pred with_output_to(+output_sink, goal).
:- control(with_output_to(_, G), once(G)).
:- runs(with_output_to(+, ?) is det).

% Messages. A kind is an atom such as error, or debug(Topic).

:- type message_kind == atom \/ compound(debug(term)) \/ compound(trace(term)) \/ compound(informational(term)).
:- pred print_message(+message_kind, +term).
:- roles(print_message(_, message)).
:- runs(print_message(+, ?) is det).
:- pred print_message_lines(+output_sink, +term, +list).
:- runs(print_message_lines(+, ?, ?)).
:- pred message_to_string(+term, -string).
:- runs(message_to_string(?, --) is det).
