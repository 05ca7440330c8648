step :- greet(world).
step :- greet(world(1)).                    %~ warning never-succeeds
