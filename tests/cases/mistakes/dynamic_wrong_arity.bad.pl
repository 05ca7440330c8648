:- dynamic score/1.  % the mistake
best(P) :- score(P, S), S > 10.
