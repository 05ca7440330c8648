:- trust_pred show(integer, string).
:- trust_pred show(list(atom), atom).
:- pred ints(list(integer), list(string)).
ints(Ns, Ss) :- maplist(show, Ns, Ss).
:- pred lists(list(list(atom)), list(atom)).
lists(Ls, As) :- maplist(show, Ls, As).
:- pred crossed(list(integer), list(atom)).
crossed(Ns, As) :- maplist(show, Ns, As).  %~ flagged
:- pred go.
go :- maplist(show, [1.5], _).  %~ error
go :- call(show(1), S), string_length(S, _).
go :- call(show(1), S), length(S, _).  %~ flagged
go :- call(show, 1.5, _).  %~ error
