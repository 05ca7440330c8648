:- module(shop, [open_shop/0]).
open_shop :- unlock_door.  %~ warning unknown-predicate
