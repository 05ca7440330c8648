:- dynamic score/2.
best(P) :- score(P, S), S > 10.
