% A tiny text adventure that plays itself from a list of commands.

:- dynamic here/1, lies/2, holding/1.

door(hall, north, kitchen).
door(kitchen, south, hall).
door(hall, up, attic).
door(attic, down, hall).

description(hall, "You are in a dusty hall.").
description(kitchen, "You are in a cold kitchen.").
description(attic, "You are in the attic. Something moans.").

new_game :-
    retractall(here(_)),
    retractall(lies(_, _)),
    retractall(holding(_)),
    assertz(here(hall)),
    assertz(lies(key, kitchen)),
    assertz(lies(candle, kitchen)),
    assertz(lies(treasure, attic)).

do(look) :-
    here(Room),
    description(Room, Text),
    writeln(Text),
    forall(lies(Thing, Room), format("There is a ~w here.~n", [Thing])).
do(go(Dir)) :-
    here(Room),
    door(Room, Dir, Next),
    (   Next == attic, \+ holding(key)
    ->  writeln("The door is locked.")
    ;   retract(here(Room)),
        assertz(here(Next)),
        do(look)
    ).
do(take(Thing)) :-
    here(Room),
    retract(lies(Thing, Room)),
    assertz(holding(Thing)),
    writeln("Taken.").
do(drop(Thing)) :-
    retract(holding(Thing)),
    here(Room),
    assertz(lies(Thing, Room)),
    writeln("Dropped.").
do(inventory) :-
    findall(T, holding(T), Things),
    write("You carry "), writeln(Things).

won :- holding(treasure), here(hall).

play([]) :-
    ( won -> writeln("You win!") ; writeln("The ghost gets you.") ).
play([Cmd|Cmds]) :-
    write('> '), writeln(Cmd),
    ( do(Cmd) -> true ; writeln("You can't do that.") ),
    play(Cmds).

main :-
    new_game,
    play([look, go(up), go(west), go(north), take(key), go(south),
          go(up), take(treasure), drop(key), inventory, go(down)]).
