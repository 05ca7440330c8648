:- use_module(shop).
main :- open_shop.
