% Leontiev, Özsu and Szafron, sections 2.2 and 2.3: declarations that are refused.
:- type updatable_container(?_). :- type empty_container. :- type special_container(+_).
:- subtype empty_container =< updatable_container(_).  %~ error bad-injection
:- subtype special_container(X) =< updatable_container(X).  %~ error bad-variance
:- type sink(-_).
:- subtype sink(X) =< X.  %~ error bad-variance
:- type variable(?_). :- type place.
:- subtype variable(_) =< place.
:- subtype variable(X) =< X.  %~ error incoherent-subtypes
:- type one(_). :- type two(_, _).
:- subtype one(X) =< two(X, X).  %~ error bad-injection
:- type dictionary(+_K =< string, +_V). :- type names.
:- subtype dictionary(integer, _) =< names.  %~ error bound-violation
:- type word.
:- subtype word =< list(atom).
:- subtype word =< list(integer).  %~ error incoherent-subtypes
