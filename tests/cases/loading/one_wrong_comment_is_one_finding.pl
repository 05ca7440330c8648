%!  weight(?Item:atom, ?Grams:atom) is nondet.
weight(nail, 2).  %~ warning doc-mismatch
weight(bolt, 9).
weight(nut, 3).
weight(saw, 400).
