:- use_module(library(assoc)).
age_of(Name, Age) :-
    list_to_assoc([ann-31, bob-45], Ages),
    memberchk(Name-Age, Ages).  % the mistake
