port_codes(Base, Codes) :-
    Port is Base + 80,
    number_codes(Port, Codes).
