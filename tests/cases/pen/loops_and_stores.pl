:- dynamic account/2.
account(ann, 1).
list_accounts :- account(Name, _), writeln(Name), fail.
report :- list_accounts, nl.  %~ warning never-succeeds
show :- ( list_accounts ; true ), nl.

close_account(Name) :- retract(acount(Name, _)).  %~ warning unknown-predicate
open_account(Name) :- assertz(accuont(Name, 0)).  %~ warning unknown-predicate
remember(Name) :- assertz(visitor(Name, now)).

sum([], 0).
balance(Sum) :- findall(N, account(_, N), Ns), sum(Ns, Sum).  %~ warning suspicious

say(Text) :- write(Text, _).  %~ warning suspicious
header(Items) :- phrase(Items, Codes), length(Codes, _), format("~s", Codes).  %~ warning format-arguments
count(Items) :- msort(Items, Sorted), format("~d", [Sorted]).  %~ warning format-arguments

other(x, o).
other(o).  %~ warning stray-clause
turn(Next) :- other(x, Next).
