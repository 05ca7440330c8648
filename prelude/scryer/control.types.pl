% Collecting answers.

:- pred findall(+T, goal, -list(T), +list(T)).
:- control(findall(T, G, _, _), apart((G, T))).
:- runs(findall(@, @, ?, ?) is det).

:- pure([findall/4]).
