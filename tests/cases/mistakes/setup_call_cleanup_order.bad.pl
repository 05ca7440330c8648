slurp(File, Text) :- setup_call_cleanup(open(File, read, In), read_string(In, Text), close(In)).  % the mistake
