% Every kind of declaration that Scryer Prolog can read, once the shim is loaded.

:- use_module(library(dcgs)).

:- type animal.
:- type tree(T) ---> leaf ; node(left:tree(T), item:T, right:tree(T)).
:- type name == atom \/ chars.
:- subtype tree(_) =< animal.
:- func sit(animal) -> animal.
:- trust_pred coerce(_, _).
:- sealed animal.
:- type cell(?_T).

:- pred greeting(-name)//char is det.
greeting(world) --> "hello".

:- pred main is semidet.
:- vars _Rest:chars.
main :- phrase(greeting(world), "hello", _Rest).
