check :-
    format(atom(_), "~w~t~20|~a~n~*c~`-t~60|~e ~4f ~s ~i~q~~ ~c", [a, b, 3, 0'x, 1.0, 2, `ab`, skip, 'A', 65]),
    format(atom(_), "~8r ~16R ~2d ~D ~I ~*f ~p ~W ~@ ~a ~s ~2f", [8, 255, 100, 1000, 1000, 2, 1.5, x, t, [quoted(true)], true, "str", "str", 1+2]),
    format(atom(_), "~w", hello), format(atom(_), "~t~w~*+", [a, 5]), format(atom(_), "~a", 12).
