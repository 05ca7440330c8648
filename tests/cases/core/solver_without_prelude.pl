% args: --no-prelude
% solve: integer =< term ==> unsatisfiable
% solve: list(A) =< A ==> recursive
% solve: integer =< A, float =< A ==> unsatisfiable
