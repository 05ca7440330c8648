% A menu that reads its commands with read/1, and a few other input loops.

:- dynamic(student/3).

menu :-
    repeat,
    nl, write('1 add, 2 list, 3 average, 4 quit: '),
    read(Choice),
    do(Choice),
    (Choice == 4 ; Choice == end_of_file),
    !.

do(1) :-
    write('Name? '), read(Name),
    write('Marks? '), read(Marks),
    sum_list(Marks, Sum), length(Marks, N), Mean is round(Sum / N),
    grade(Mean, Grade),
    assertz(student(Name, Mean, Grade)), !.
do(2) :- nl, forall(student(N, M, G), format('~w~t~12|~d~t~18|~w~n', [N, M, G])), !.
do(3) :- aggregate_all(sum(M), student(_, M, _), S), aggregate_all(count, student(_, _, _), C),
    C > 0, A is S / C, format('~1f~n', [A]), !.
do(4) :- write(bye), nl, !.
do(X) :- write(X), write(' is not on the menu'), nl.

grade(M, 'A') :- M >= 80, !.
grade(M, 'B') :- M >= 60, !.
grade(_, fail).

guess(Secret, Tries) :-
    read(G),
    (   \+ integer(G) -> writeln('A number, please'), guess(Secret, Tries)
    ;   G < Secret -> writeln(higher), guess(Secret, T), Tries is T + 1
    ;   G > Secret -> writeln(lower), guess(Secret, T), Tries is T + 1
    ;   Tries = 1
    ).

read_words(Words) :- get_char(C), words(C, Words).

words(end_of_file, []) :- !.
words('\n', []) :- !.
words(C, [W|Ws]) :- char_type(C, alnum), !, word(C, Cs, Next), atom_chars(W, Cs), words(Next, Ws).
words(_, Ws) :- read_words(Ws).

word(C, [L|Cs], Next) :- char_type(C, alnum), !, downcase_atom(C, L), get_char(D), word(D, Cs, Next).
word(C, [], C).

count_lines(N) :- get_code(C), count_lines(C, 0, N).
count_lines(-1, N, N) :- !.
count_lines(10, A, N) :- !, B is A + 1, get_code(C), count_lines(C, B, N).
count_lines(_, A, N) :- get_code(C), count_lines(C, A, N).

add_up(Total) :-
    read_line_to_string(current_input, Line),
    (   Line == end_of_file
    ->  Total = 0
    ;   split_string(Line, ",", " ", Parts),
        maplist(number_string, Ns, Parts),
        sum_list(Ns, Here),
        add_up(Rest),
        Total is Here + Rest
    ).

typing(Text, Goal) :-
    open_string(Text, In),
    seeing(Old), see(In),
    call(Goal),
    seen, see(Old).

main :-
    typing("1. ann. [90,80]. 1. bo. [50,61]. 9. 2. 3. 4.", menu),
    typing("5. x. 9. 7.", guess(7, 3)),
    typing("Hello, big World\n", read_words([hello, big, world])),
    typing("a\nb\n", count_lines(2)),
    typing("1, 2\n3\n", add_up(6)).
