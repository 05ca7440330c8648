:- type word.
:- subtype word =< list(atom).
:- type ref(?_).
:- subtype ref(T) =< T.
:- type dict(_, _).
:- type config.
:- subtype dict(atom, _) =< config.
:- trust_pred load(config).
:- pred a(word, ref(integer), dict(atom, float), dict(integer, float)).
a(W, _, _, _) :- length(W, _), atomic_list_concat(W, _).
a(_, R, _, _) :- succ(R, _).
a(_, _, D, _) :- load(D).
a(_, _, _, D) :- load(D).  %~ error
a(_, R, _, _) :- length(R, _).  %~ error
a(W, _, _, _) :- succ(W, _).  %~ error
:- type odd(_). :- subtype odd(T) =< dict(T, _U).  %~ error bad-injection
