bird(tweety).
bird(pingu).
penguin(pingu).
fish(nemo).
flies(X) :- bird(X), \+ penguin(X), \+ fish(X).
check :- flies(tweety), \+ flies(nemo).
