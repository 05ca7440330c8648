% Belyakova, sections 2 and 3, in the closed world of MiniJl.
:- type num. :- type real. :- type int. :- type flt. :- type cmplx. :- type str.
:- subtype real =< num, cmplx =< num, int =< real, flt =< real.
:- sealed real, num.
% solve: int \/ int =< int ==> satisfiable
% solve: int =< str \/ real ==> satisfiable
% solve: real =< int \/ flt, int \/ flt =< real ==> satisfiable
% solve: num =< real \/ cmplx ==> satisfiable
% solve: pair(str, int \/ flt) =< pair(str, real) ==> satisfiable
% solve: pair(str, int \/ flt) =< pair(str, int) \/ pair(str, flt) ==> satisfiable
% solve: pair(str, real) =< pair(str, int) \/ pair(str, str) \/ pair(str, flt) ==> satisfiable
% solve: pair(str, pair(real, int)) =< pair(str, pair(int, int)) \/ pair(str, pair(flt, num)) ==> satisfiable
% solve: pair(str, num) =< pair(str, int) \/ pair(str, flt) ==> unsatisfiable
