greet(Name) :-
    write('Hello, '),
    write(Name), nl.
