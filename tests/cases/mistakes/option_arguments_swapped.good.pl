:- use_module(library(option)).
timeout(Options, T) :- option(timeout(T), Options, 30).
