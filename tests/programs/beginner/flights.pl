% Assignment 2: finding routes between cities

% flight(From, To, Price, Minutes)
flight(london, paris, 80, 75).
flight(london, dublin, 45, 80).
flight(paris, rome, 110, 125).
flight(paris, berlin, 95, 105).
flight(dublin, berlin, 60, 140).
flight(berlin, rome, 70, 130).
flight(rome, athens, 90, 120).

connected(A, B, Price, Time) :- flight(A, B, Price, Time).
connected(A, B, Price, Time) :- flight(B, A, Price, Time).

route(From, To, Route) :-
    travel(From, To, [From], Backwards),
    reverse(Backwards, Route).

travel(To, To, Visited, Visited).
travel(From, To, Visited, Route) :-
    From \= To,
    connected(From, Next, _, _),
    not(member(Next, Visited)),
    travel(Next, To, [Next|Visited], Route).

price([_], 0).
price([A,B|Rest], Total) :-
    connected(A, B, Price, _),
    price([B|Rest], Others),
    Total is Price + Others.

duration([_], Time, Time).
duration([A,B|Rest], SoFar, Time) :-
    connected(A, B, _, Minutes),
    SoFar1 is SoFar + Minutes,
    duration([B|Rest], SoFar1, Time).

cheapest(From, To, Best) :-
    findall(trip(Price, Route), (route(From, To, Route), price(Route, Price)), Trips),
    smallest(Trips, Best).

smallest([Trip], Trip).
smallest([trip(P1, R1), trip(P2, _)|Rest], Best) :-
    P1 =< P2,
    smallest([trip(P1, R1)|Rest], Best).
smallest([trip(P1, _), trip(P2, R2)|Rest], Best) :-
    P1 > P2,
    smallest([trip(P2, R2)|Rest], Best).

print_route([City]) :-
    write(City), nl.
print_route([City|Rest]) :-
    write(City), write(' -> '),
    print_route(Rest).

print_time(Minutes) :-
    H is Minutes // 60,
    M is Minutes mod 60,
    format('~d h ~d min~n', [H, M]).

main :-
    cheapest(london, athens, Trip),
    Trip = trip(Price, Route),
    print_route(Route),
    format('costs ~w euros~n', [Price]),
    duration(Route, 0, Minutes),
    print_time(Minutes),
    findall(R, route(dublin, rome, R), Routes),
    length(Routes, Count),
    write(Count), write(' routes from dublin to rome'), nl.
