% Posts CSV transfers to a ledger atomically, rolling back batches that overdraw.

:- use_module(library(csv)).
:- use_module(library(error)).

:- dynamic balance/2, journal/3.

:- multifile prolog:error_message//1.

prolog:error_message(overdrawn(Account, Short)) -->
    [ '~w would be overdrawn by ~2d'-[Account, Short] ].

opening(cash, 50000).
opening(rent, 0).
opening(food, 0).

batch(january,  "from,to,amount\ncash,rent,320.00\ncash,food,41.75\n").
batch(february, "from,to,amount\ncash,food,12.10\ncash,rent,320.00\n").
batch(march,    "from,to,amount\nfood,cash,5\ncash,yacht,1.00\n").
batch(april,    "from,to,amount\nfood,cash,1.75\n").

reset_ledger :-
    retractall(balance(_, _)),
    retractall(journal(_, _, _)),
    forall(opening(A, Cents), assertz(balance(A, Cents))).

read_transfers(Text, Transfers) :-
    setup_call_cleanup(
        open_string(Text, In),
        csv_read_stream(In, [_Header|Transfers], [functor(transfer), arity(3)]),
        close(In)).

adjust(Batch, Account, Delta) :-
    (   retract(balance(Account, Old))
    ->  New is Old + Delta
    ;   existence_error(account, Account)
    ),
    (   New >= 0
    ->  assertz(balance(Account, New)),
        assertz(journal(Batch, Account, Delta))
    ;   Short is -New,
        throw(error(overdrawn(Account, Short), _))
    ).

post(Batch, transfer(From, To, Amount)) :-
    must_be(number, Amount),
    Credit is round(Amount * 100),
    Debit is -Credit,
    adjust(Batch, From, Debit),
    adjust(Batch, To, Credit).

import_batch(Batch, Text) :-
    read_transfers(Text, Transfers),
    catch(( transaction(maplist(post(Batch), Transfers)),
            format("~w: posted~n", [Batch]) ),
          error(Formal, _),
          explain(Batch, Formal)).

explain(Batch, Formal) :-
    (   phrase(prolog:error_message(Formal), Lines)
    ->  true
    ;   Lines = ['~q'-[Formal]]
    ),
    format("~w: rolled back~n", [Batch]),
    print_message_lines(current_output, '    ', Lines).

statement_row(row(Account, Entries, Shown)) :-
    order_by([asc(Account)], balance(Account, Cents)),
    aggregate_all(count, journal(_, Account, _), Entries),
    format(atom(Shown), "~2d", [Cents]).

main :-
    reset_ledger,
    forall(batch(Name, Text), import_batch(Name, Text)),
    findall(Row, statement_row(Row), Rows),
    csv_write_stream(current_output, [row(account, entries, balance)|Rows], []).
