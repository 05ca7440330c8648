ann owns 1 :- local.
bob owns lots.  %~ error type-mismatch
