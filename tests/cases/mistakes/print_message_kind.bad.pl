warn_missing(File) :- print_message(format('no ~w', [File]), warning).  % the mistake
