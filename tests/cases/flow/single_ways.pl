% What one clause of several leaves in a variable, and results that stay unbound.

weight(tent, 7).
weight(stove, heavy).

load(Total) :- weight(_, Weight), Total is Weight + 1.    %~ warning suspicious
tested(Total) :- weight(_, Weight), integer(Weight), Total is Weight + 1.
sent_elsewhere(Total) :- weight(_, Weight), ( Weight == heavy -> Total = 99 ; Total is Weight + 1 ).
chosen(Total) :- weight(Name, Weight), Name == tent, Total is Weight + 1.
asked(Name, Total) :- atom(Name), weight(Name, Weight), Total is Weight + 1.

total([], 0).
total([_|Rest], _Total) :- total(Rest, _).

mean(List, Mean) :- is_list(List), total(List, Total), Mean is Total / 2.  %~ warning unbound

lookup(Key, Value) :- Key == none, !, ignore(Value = _).
lookup(_, 1).

twice(Key, Twice) :- lookup(Key, Value), Twice is 2 * Value.

same_test(N, Y) :- ( N > 0 -> X = 1 ; true ), ( N > 0 -> Y is X + 1 ; Y = 0 ).

names(Names) :- findall(Name, weight(_, _), Names), Name = Name.           %~ warning suspicious
count(N) :- findall(_, weight(_, _), All), length(All, N).

label(Item, _Label) :- atom(Item).
labels(Items) :- maplist(label, Items, Labels), print(Labels).             %~ warning suspicious

greeting(Name) --> ['~w: ~w'-[Name, Text]], { Text = hello }.

% A recursion with no base case is found once, and a loop is none.
size([_|Rest], N) :- size(Rest, M), N is M + 1.           %~ warning never-succeeds
sized(N) :- size([a, b], N).

serve(State) :- read(Request), State = Request, serve(Request).

% A clause that says `fail` is meant.
flag_type(port, integer).
flag_type(_, boolean) :- fail.

is_switch(Name) :- flag_type(Name, boolean).

% A mistake that only follows from another is not reported.
agrees(Code) :-
    (   [Code] = "y"                                      %~ warning never-succeeds
    ->  Reply = yes
    ;   Reply = no
    ),
    Reply = yes.

reply(Key, Reply) :-
    ( Key == all -> More = _{all: true} ; true ),
    Reply = _{ok: true}.put(More).                        %~ warning unbound
