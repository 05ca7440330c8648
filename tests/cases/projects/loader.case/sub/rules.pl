visit :- capital(oslo), bonus(_).
visit :- capital(3).  %~ error type-mismatch
visit :- capitol(_).  %~ warning unknown-predicate
rome near oslo.
