:- use_module(library(assoc)).
age_of(Name, Age) :-
    list_to_assoc([ann-31, bob-45], Ages),
    get_assoc(Name, Ages, Age).
