make_goal(Name, Arg, Goal) :- atom(Name), Goal =.. (Name, Arg).  % the mistake
