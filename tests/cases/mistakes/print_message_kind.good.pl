warn_missing(File) :- print_message(warning, format('no ~w', [File])).
