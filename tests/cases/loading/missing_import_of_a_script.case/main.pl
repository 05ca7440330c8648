:- use_module(library(not_installed)).  %~ warning unresolved-import
:- use_module(shop).
main :- from_the_pack, open_shop.
