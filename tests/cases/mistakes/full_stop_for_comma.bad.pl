greet(Name) :-
    write('Hello, ').  % the mistake
    write(Name), nl.
