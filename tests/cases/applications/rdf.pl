% Prefix:Local stands for an atom, and an object is a resource or literal/1.
:- use_module(library(semweb/rdf_db)).

label(Thing, Label) :- rdf_has(Thing, rdfs:label, literal(lang(en, Label))).
found(Thing) :- rdf(Thing, rdfs:label, literal(prefix(ab), _)).
is_class(Thing) :- rdf(Thing, rdf:type, Type), rdf_equal(Type, rdfs:'Class').

text_for_literal(Thing) :- rdf(Thing, rdfs:label, "Cat").           %~ error type-mismatch
subject_is_no_number(N) :- rdf(Thing, _, _), length(Thing, N).      %~ error conflicting-types
