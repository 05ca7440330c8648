:- pred bonus(city).
bonus(paris).  %~ error type-mismatch
