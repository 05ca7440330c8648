:- module(orders,
          [ restock/2,                  % +Sku, +Count
            checkout/3,                 % +Cart, -Id, :Options
            print_receipt/2             % +Out, +Id
          ]).
:- use_module(library(broadcast)).
:- use_module(library(debug)).
:- use_module(library(gensym)).
:- use_module(library(lists)).
:- use_module(library(option)).
:- use_module(cart).
:- use_module(pricing).

:- meta_predicate
    checkout(+, -, :),
    atomically(0).

:- dynamic
    stock/2,                            % Sku, Count
    placed/3.                           % Id, Time, Quote

%!  restock(+Sku:atom, +Change:integer) is det.

restock(Sku, Change) :-
    (   retract(stock(Sku, Old))
    ->  true
    ;   Old = 0
    ),
    New is Old + Change,
    (   New >= 0
    ->  assertz(stock(Sku, New))
    ;   Short is -New,
        throw(error(shop_error(out_of_stock(Sku, Short)), context(restock/2, _)))
    ).

atomically(Goal) :-
    with_mutex(shop, transaction(Goal)).

is_meta(pay).

%!  checkout(+Cart, -Id:atom, :Options) is semidet.
%
%   Options are those of quote/3, and pay(:Closure), which is called with the total.

checkout(Cart, Id, QualifiedOptions) :-
    meta_options(is_meta, QualifiedOptions, Options),
    cart_lines(Cart, Lines),
    assertion(Lines \== []),
    quote(Lines, Quote, Options),
    catch(atomically(place(Quote, Id, Options)),
          error(shop_error(Why), _),
          ( broadcast(shop(refused(Why))), fail )),
    print_message(informational, shop(placed(Id, Quote))).

place(Quote, Id, Options) :-
    get_dict(lines, Quote, Lines),
    forall(member(Line, Lines), take(Line)),
    (   option(pay(Pay), Options)
    ->  call(Pay, Quote.total)
    ;   true
    ),
    gensym(order_, Id),
    get_time(Now),
    assertz(placed(Id, Now, Quote)).

take(Line) :-
    Change is -Line.count,
    restock(Line.sku, Change).

%!  print_receipt(+Out:stream, +Id:atom) is semidet.

print_receipt(Out, Id) :-
    placed(Id, Time, Quote),
    format_time(atom(Day), '%F', Time),
    format(Out, '~w~t~a~40|~n~`-t~40|~n', [Id, Day]),
    forall(member(Line, Quote.lines), print_line(Out, Line)),
    phrase(money(Quote.total), Total),
    format(Out, 'Total~t~s~40|~n', [Total]).

print_line(Out, Line) :-
    (   Offer = Line.get(offer)
    ->  format(string(Note), ' (~w)', [Offer])
    ;   Note = ''
    ),
    format(Out, '~d x ~s~w~t~2d~40|~n', [Line.count, Line.name, Note, Line.amount]).

:- multifile
    prolog:message//1,
    prolog:error_message//1.

prolog:message(shop(Message)) -->
    message(Message).

prolog:error_message(shop_error(out_of_stock(Sku, Short))) -->
    [ 'Not enough ~q: ~D more needed'-[Sku, Short] ].

message(placed(Id, Quote)) -->
    { get_dict(lines, Quote, Lines), length(Lines, Count) },
    [ 'Placed ', ansi(code, '~w', [Id]), ' with ~d line'-[Count] ],
    plural(Count),
    [ nl ].

plural(1) --> !.
plural(_) --> [s].
