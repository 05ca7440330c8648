% A message that just misses the project's rules is printed as "Unknown message".
:- module(shop, [report/2]).

:- multifile prolog:message//1.

prolog:message(sold_out(Item)) --> ['~w is sold out'-[Item]].
prolog:message(shop(Message)) --> message(Message).

message(opened) --> ['Open'-[]].
message(sold(Item, Count)) --> ['Sold ~d of ~w'-[Count, Item]].

report(Item, Event) :-
    print_message(warning, sold_out(Item)),
    print_message(informational, shop(sold(Item, 2))),
    print_message(informational, shop(Event)),
    print_message(informational, format("~w", [Item])),
    print_message(informational, of_another_library(Item)).

too_many(Item) :- print_message(warning, sold_out(Item, today)).    %~ warning suspicious
too_few(Item) :- print_message(informational, shop(sold(Item))).    %~ warning suspicious
misspelt :- print_message(informational, shop(opend)).              %~ warning suspicious
