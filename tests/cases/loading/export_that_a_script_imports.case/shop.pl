:- module(shop, [open_shop/0,
                 close_shop/0]).  %~ warning unknown-predicate
open_shop.
