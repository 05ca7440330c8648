age(ann, 31).
age(bob, 45).
youngest_next_year(Next) :-
    setof(A, P^age(P, A), Least),  % the mistake
    succ(Least, Next).
