stock(bolt, 12).
stock(nut, 40).
plenty(Part) :- stock(N, Part), N > 20.  % the mistake
