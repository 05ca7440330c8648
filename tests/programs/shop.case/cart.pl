:- module(cart,
          [ empty_cart/1,               % -Cart
            cart_add/3,                 % +Item, +Cart0, -Cart
            cart_remove/3,              % +Sku, +Cart0, -Cart
            cart_lines/2                % +Cart, -Lines
          ]).
:- use_module(library(assoc)).
:- autoload(library(apply), [foldl/4, maplist/3]).
:- autoload(library(error), [must_be/2, existence_error/2]).
:- use_module(catalog).

%!  empty_cart(-Cart) is det.

empty_cart(cart(Items)) :-
    empty_assoc(Items).

%!  cart_add(+Item, +Cart0, -Cart) is det.
%
%   Item is a SKU, Count*SKU or a list of items.
%
%   @error existence_error(product, Sku)

cart_add(Items, Cart0, Cart) :-
    is_list(Items),
    !,
    foldl(cart_add, Items, Cart0, Cart).
cart_add(Count*Sku, cart(Items0), cart(Items)) :-
    !,
    must_be(positive_integer, Count),
    (   product(Sku, _)
    ->  true
    ;   existence_error(product, Sku)
    ),
    (   get_assoc(Sku, Items0, Old, Items, New)
    ->  New is Old + Count
    ;   put_assoc(Sku, Items0, Count, Items)
    ).
cart_add(Sku, Cart0, Cart) :-
    cart_add(1*Sku, Cart0, Cart).

%!  cart_remove(+Sku:atom, +Cart0, -Cart) is semidet.

cart_remove(Sku, cart(Items0), cart(Items)) :-
    del_assoc(Sku, Items0, _, Items).

%!  cart_lines(+Cart, -Lines:list(dict)) is det.

cart_lines(cart(Items), Lines) :-
    assoc_to_list(Items, Pairs),
    maplist(line, Pairs, Lines).

line(Sku-Count, line{sku:Sku, name:Name, count:Count, amount:Amount, tags:Tags}) :-
    product(Sku, Product),
    product_name(Product, Name),
    product_price(Product, Price),
    product_tags(Product, Tags),
    Amount is Count * Price.
