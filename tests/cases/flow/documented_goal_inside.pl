% PlDoc gives an argument a type that holds goals, and a declared clause makes the call.
:- type step ---> when(goal) ; always.

%!  run(+Step:step) is semidet.
run(when(Goal)) :- call(Goal).
run(always).

:- pred go.
go :- run(when(true)).
