:- module(shop, [main/0]).
:- use_module(library(broadcast)).
:- use_module(library(plunit)).
:- use_module(catalog).
:- use_module(cart).
:- use_module(pricing, [quote/3, money//1]).
:- use_module(orders).

:- multifile pricing:discount/3.

pricing:discount(Line, tea_week, 50) :-
    memberchk(tea, Line.tags).

:- listen(shop(refused(Why)), format("refused: ~p~n", [Why])).

open_shop :-
    atomics_to_string([ "assam; Assam tea; 3.50; tea drink;\n",
                        "mug; Big mug; 6; kitchen;\n",
                        "pair; Tea and mug; 9; gift; assam mug\n",
                        "hamper; Hamper; 25; gift; pair\n"
                      ], Text),
    load_catalog(string(Text), [separator(0';)]).

cart_of(Items, Cart) :-
    empty_cart(Empty),
    cart_add(Items, Empty, Cart).

charge(Card, Cents) :-
    format("charged ~2d to ~w~n", [Cents, Card]).

main :-
    open_shop,
    maplist(restock, [assam, mug], [20, 1]),
    cart_of([12*assam, mug], Cart),
    checkout(Cart, Id, [pay(charge(visa)), tax_rate(0.1)]),
    print_receipt(user_output, Id),
    \+ checkout(Cart, _, []),
    run_tests.

:- begin_tests(shop, [setup(open_shop)]).

test(search, Skus == [hamper, pair]) :-
    search(tag(gift), Skus, [order(desc)]).
test(search_text, Skus == [assam]) :-
    search([tea, \+ tag(gift)], Skus, _{limit:5}).
test(bad_query, error(domain_error(shop_query, _))) :-
    search(colour(red), _, []).
test(parts, set(Part == [assam, mug, pair])) :-
    contains(hamper, Part).
test(unknown_product, error(existence_error(product, spoon))) :-
    cart_of(spoon, _).
test(bad_count, error(type_error(_, many))) :-
    cart_of(many*mug, _).
test(remove, fail) :-
    cart_of([], Cart),
    cart_remove(mug, Cart, _).
test(quote, true(Net =:= 650)) :-
    cart_of([assam, assam], Cart),
    cart_lines(Cart, Lines),
    quote(Lines, Quote, []),
    Net = Quote.net.
test(money, [forall(member(Text-Cents, [`$3`-300, `$ 1.05`-105])), true(Read == Cents)]) :-
    phrase(money(Read), Text).

:- end_tests(shop).
