port_codes(Base, Codes) :-
    Port is Base + 80,
    number_codes(Codes, Port).  % the mistake
