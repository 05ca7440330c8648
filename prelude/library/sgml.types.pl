:- module(sgml, []).

% A file, a stream, or stream(Stream).
:- type sgml_source == file_spec \/ stream.
:- type sgml_options == options(unknown) \/ compound(atom:options(unknown)).

:- pred load_structure(+sgml_source, -list(unknown), +sgml_options).
:- runs(load_structure(+, -, ?)).
:- pred load_html(+sgml_source, -list(unknown), +sgml_options).
:- runs(load_html(+, -, ?)).
:- pred load_xml(+sgml_source, -list(unknown), +sgml_options).
:- runs(load_xml(+, -, ?)).
:- pred load_sgml(+sgml_source, -list(unknown), +sgml_options).
:- runs(load_sgml(+, -, ?)).
:- pred load_html_file(+sgml_source, -list(unknown)).
:- pred load_xml_file(+sgml_source, -list(unknown)).
:- pred load_sgml_file(+sgml_source, -list(unknown)).
:- pred xml_is_dom(?term).
:- runs(xml_is_dom(@) is semidet).

:- pred new_sgml_parser(-compound, +list(unknown)).
:- pred set_sgml_parser(+compound, +compound).
:- pred get_sgml_parser(+compound, +compound).
:- pred sgml_parse(+compound, +sgml_options).
:- pred free_sgml_parser(+compound).

:- pred dtd(+atom, -compound).
:- pred new_dtd(+atom, -compound).
:- pred open_dtd(+compound, +list(unknown), -stream_handle).
:- pred load_dtd(+compound, +file_spec).
:- pred load_dtd(+compound, +file_spec, +list(unknown)).
:- pred dtd_property(+compound, ?compound).
:- pred free_dtd(+compound).
:- pred sgml_register_catalog_file(+any_text, +oneof([start, end])).

% Text that needs no quoting comes back as it was given.
:- pred xml_quote_attribute(+any_text, -any_text).
:- runs(xml_quote_attribute(++, --) is det).
:- pred xml_quote_attribute(+any_text, -any_text, +encoding).
:- runs(xml_quote_attribute(++, --, ++) is det).
:- pred xml_quote_cdata(+any_text, -any_text).
:- runs(xml_quote_cdata(++, --) is det).
:- pred xml_quote_cdata(+any_text, -any_text, +encoding).
:- runs(xml_quote_cdata(++, --, ++) is det).

:- pred xml_name(?term).
:- runs(xml_name(@) is semidet).
:- pred xml_name(?term, +encoding).
:- pred xml_basechar(+(code \/ char)).
:- pred xml_ideographic(+(code \/ char)).
:- pred xml_combining_char(+(code \/ char)).
:- pred xml_digit(+(code \/ char)).
:- pred xml_extender(+(code \/ char)).
:- pred iri_xml_namespace(+any_text, -atom).
:- pred iri_xml_namespace(+any_text, -atom, -atom).
:- pred xsd_number_string(?number, ?any_text>>string).
:- pred xsd_time_string(?unknown, ?atom, ?any_text>>string).

:- pure([
    xml_is_dom/1, xml_quote_attribute/2, xml_quote_attribute/3, xml_quote_cdata/2,
    xml_quote_cdata/3, xml_name/1
]).
