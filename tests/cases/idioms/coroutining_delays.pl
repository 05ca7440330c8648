check :- freeze(X, Y is X * 2), when(ground(Y), Z = done(Y)), dif(X, none), X = 4, Z == done(8).
