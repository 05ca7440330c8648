step(state(X, Y, Dir), state(X1, Y, Dir)) :- X1 is X + 1.
start(Next) :- step(state(0, 0), Next).  % the mistake
