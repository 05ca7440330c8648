:- use_module(library(option)).
timeout(Options, T) :- option(Options, timeout(T), 30).  % the mistake
