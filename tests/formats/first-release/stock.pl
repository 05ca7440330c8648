:- module(stock, [price/2, total/2]).

price(apple, 3).
price(pear, 4).

total([], 0).
total([Item|Items], Sum) :- price(Item, Price), total(Items, Rest), Sum is Price + Rest.
