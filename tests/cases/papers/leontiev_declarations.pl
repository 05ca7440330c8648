% Leontiev, Özsu and Szafron, section 2.2: the five forms, and what each may not do.
:- type real. :- type str. :- type txt. :- type character. :- type person. :- type student.
:- type dictionary(+_K =< str, +_V).
:- type text_dictionary.
:- type set(+_). :- type bag(+_). :- type updatable_bag(?_). :- type variable(?_).
:- subtype integer =< real, txt =< str, student =< person.
:- subtype dictionary(txt, _) =< text_dictionary.
:- subtype str =< list(character).
:- subtype bag(X) =< set(X).
:- subtype updatable_bag(X) =< bag(X).
:- subtype variable(X) =< X.
% solve: dictionary(txt, person) =< text_dictionary ==> satisfiable
% solve: dictionary(str, person) =< text_dictionary ==> unsatisfiable
% solve: txt =< list(character) ==> satisfiable
% solve: updatable_bag(student) =< set(person) ==> satisfiable
% solve: updatable_bag(student) =< updatable_bag(person) ==> unsatisfiable
% solve: bag(person) =< set(A), A =< person ==> A = person
% solve: variable(variable(student)) =< person ==> satisfiable
