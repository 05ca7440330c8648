% Heads, guards and bodies are checked against the constraints' declarations, and so are Prolog's calls.
:- module(typed_rules, [go/0]).
:- use_module(library(chr)).
:- chr_option(debug, off).

:- chr_type color ---> red ; blue ; purple.
:- chr_type gloss ---> 0.5 ; 1.0 ; "matt".
:- chr_type amount == natural.
:- chr_type list(T) ---> [] ; [T|list(T)].
:- chr_type tree(T) ---> leaf ; node(tree(T), T, tree(T)).

:- chr_constraint paint(+color, +amount), palette(?list(color)), plant(+tree(int)), total(-int).

mix @ paint(red, A), paint(blue, B) <=> N is A + B, paint(purple, N).
keep @ paint(C, A) \ paint(C, B) # Id <=> A >= B | true pragma passive(Id).
palette(Cs) ==> length(Cs, N), total(N).
palette([C|Cs]) <=> paint(C, 1), palette(Cs).
plant(node(L, X, R)) <=> X > 0 | plant(L), plant(R).

paint(pink, _) <=> true.                                    %~ warning type-mismatch
paint(red, 0) \ plant(twig) <=> true.                       %~ warning type-mismatch
paint(red, 1) ==> paint(red, -1).                           %~ warning type-mismatch
paint(C, _) <=> length(C, 2) | true.                        %~ warning
plant(T) ==> palette([T]).                                  %~ warning
total(N) <=> N > 9 | pant(red, N).                          %~ warning unknown-predicate

go :- paint(red, 1), palette([red, blue]), plant(node(leaf, 1, leaf)).
go :- palette([red, green]).                                %~ warning type-mismatch
go :- paint(red, Amount), Amount = 1.                       %~ warning mode-mismatch
