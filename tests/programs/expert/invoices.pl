% Invoices as dicts, read from JSON and summed by customer.

:- use_module(library(http/json)).

orders_text('[{"customer": "north", "lines": [{"sku": "bolt", "count": 40}, {"sku": "gear", "count": 2}]},
              {"customer": "south", "rush": true, "lines": [{"sku": "gear", "count": 12}]},
              {"customer": "north", "lines": [{"sku": "belt", "count": 1}]}]').

catalogue(_{bolt: item{cents: 15, grams: 8},
            gear: item{cents: 1250, grams: 300},
            belt: item{cents: 899, grams: 120}}).

priced_line(Catalogue, Line, Priced) :-
    atom_string(Sku, Line.sku),
    get_dict(Sku, Catalogue, Item),
    Gross is Item.cents * Line.count,
    discount(Line.count, Percent),
    Cents is Gross - Gross * Percent // 100,
    Grams is Item.grams * Line.count,
    Priced = line{sku: Sku, cents: Cents, grams: Grams}.

discount(Count, 10) :- Count >= 10, !.
discount(_, 0).

sum_of(Key, Dicts, Sum) :-
    foldl(add_field(Key), Dicts, 0, Sum).

add_field(Key, Dict, Sum0, Sum) :-
    get_dict(Key, Dict, Value),
    Sum is Sum0 + Value.

shipping(Order, Grams, Cents) :-
    Base is 300 + 50 * ceiling(Grams / 500),
    (   Order.get(rush, false) == true
    ->  Cents is 2 * Base
    ;   Cents = Base
    ).

invoice(Order, Invoice) :-
    catalogue(Catalogue),
    maplist(priced_line(Catalogue), Order.lines, Lines),
    sum_of(cents, Lines, Goods),
    sum_of(grams, Lines, Grams),
    shipping(Order, Grams, Shipping),
    Total is Goods + Shipping,
    atom_string(Customer, Order.customer),
    Draft = invoice{customer: Customer, lines: Lines},
    Invoice = Draft.put(_{shipping: Shipping, total: Total}).

add_invoice(Invoice, Owed0, Owed) :-
    _{customer: Customer, total: Total} :< Invoice,
    Sum is Owed0.get(Customer, 0) + Total,
    put_dict(Customer, Owed0, Sum, Owed).

print_invoice(Invoice) :-
    format("Invoice for ~w~n", [Invoice.customer]),
    forall(member(Line, Invoice.lines),
           (   line{sku: Sku, cents: Cents} :< Line,
               format("  ~a~t~12|~2d~n", [Sku, Cents])
           )),
    format("  shipping~t~12|~2d~n", [Invoice.shipping]).

main :-
    orders_text(Text),
    atom_json_dict(Text, Orders, []),
    maplist(invoice, Orders, Invoices),
    maplist(print_invoice, Invoices),
    foldl(add_invoice, Invoices, owed{}, Owed),
    dict_pairs(Owed, _, Pairs),
    forall(member(Customer-Cents, Pairs),
           format("~w owes ~2d~n", [Customer, Cents])).
