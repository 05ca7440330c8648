% Leontiev, Özsu and Szafron, sections 6 and 7: dispatch, and when it is ambiguous.
:- type vector ---> plain.
:- type color_vector ---> colored.
:- subtype color_vector =< vector.
:- trust_pred plus(+vector, +vector, -vector), plus(+color_vector, +color_vector, -color_vector).
:- pred go.
go :- plus(plain, colored, V), V = plain.
go :- plus(colored, colored, V), V = plain.  %~ warning never-succeeds

:- type person. :- type student. :- type teacher. :- type department.
:- subtype student =< person, teacher =< person.
:- trust_pred change(person, department), change(student, department), change(teacher, department).

:- type member. :- type learner. :- type tutor. :- type assistant.
:- subtype learner =< member, tutor =< member, assistant =< learner, assistant =< tutor.
:- trust_pred move(member, department), move(learner, department).
:- trust_pred move(tutor, department).  %~ warning ambiguous-overload
