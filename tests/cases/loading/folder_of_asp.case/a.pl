p :- not q.  %~ warning other-language
q :- not p.
