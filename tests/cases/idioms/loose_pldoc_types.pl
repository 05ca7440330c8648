% People write list(codes) for a list of codes, and compound for any goal.
%!  size(+Text:list(codes), -N:int) is det.
size(Text, N) :- length(Text, N).
%!  name_of(+Goal:compound, -Name:atom) is det.
name_of(Goal, Name) :- functor(Goal, Name, _).
main :- atom_codes(abc, Codes), size(Codes, _), name_of(go, _).
