stock(bolt, 12).
stock(nut, 40).
plenty(Part) :- stock(Part, N), N > 20.
