check :- get_time(T), stamp_date_time(T, D, 'UTC'), date_time_value(year, D, Y), Y > 1999, format_time(atom(_), '%Y', D), format_time(string(_), "%Y", T),
    date_time_stamp(date(2020, 1, 1, 0, 0, 0, 0, -, -), _), absolute_file_name(library(lists), F, [file_type(prolog), access(read)]),
    file_name_extension(_, pl, F), file_base_name("a/b", b), directory_file_path("a", b, _), read_file_to_terms(library(pairs), _, [file_type(prolog)]).
