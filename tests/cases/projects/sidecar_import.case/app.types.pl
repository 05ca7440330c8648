:- pred main(shape).
