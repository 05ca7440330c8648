:- type shape ---> sq(number).
:- pred area(shape, number).
