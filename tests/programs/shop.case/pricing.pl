:- module(pricing,
          [ quote/3,                    % +Lines, -Quote, +Options
            money//1                    % ?Cents
          ]).
:- use_module(library(aggregate)).
:- use_module(library(apply)).
:- use_module(library(dcg/basics)).
:- use_module(library(lists)).
:- use_module(library(option)).
:- use_module(library(pairs)).
:- use_module(library(settings)).
:- use_module(library(yall)).

:- setting(tax_rate, between(0.0, 1.0), 0.2, 'The share that is added as tax').

%!  discount(+Line:dict, -Label:atom, -Discount) is nondet.
%
%   Hook. Discount is percent(P) or a number of cents.

:- multifile discount/3.

discount(Line, bulk, percent(10)) :-
    Line.count >= 10.

%!  quote(+Lines:list(dict), -Quote:dict, +Options) is det.

quote(Lines0, Quote, Options) :-
    setting(tax_rate, Default),
    option(tax_rate(Rate), Options, Default),
    maplist(best_discount, Lines0, Lines),
    foldl([Line, Sum0, Sum]>>(get_dict(amount, Line, Amount), Sum is Sum0 + Amount), Lines, 0, Net),
    Tax is truncate(Net * Rate),
    Total is Net + Tax,
    by_tag(Lines, ByTag),
    Quote = quote{lines:Lines, net:Net, tax:Tax, total:Total, by_tag:ByTag}.

best_discount(Line0, Line) :-
    Full = Line0.amount,
    (   aggregate_all(max(Cents, Name), offer(Line0, Full, Name, Cents), max(Off, Label))
    ->  Amount is max(0, Full - Off),
        Line = Line0.put(_{amount:Amount, offer:Label})
    ;   Line = Line0
    ).

offer(Line, Full, Label, Cents) :-
    discount(Line, Label, Discount),
    (   Discount = percent(P)
    ->  Cents is Full * P // 100
    ;   Cents = Discount
    ).

by_tag(Lines, Totals) :-
    findall(Tag-Amount,
            (   member(Line, Lines),
                _{tags:Tags, amount:Amount} :< Line,
                member(Tag, Tags)
            ),
            Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    maplist([Key-Amounts, Key-Sum]>>sum_list(Amounts, Sum), Groups, Sums),
    dict_pairs(Totals, totals, Sums).

%!  money(?Cents:integer)// is semidet.

money(Cents) -->
    { integer(Cents), !, format(codes(Codes), '~2d', [Cents]) },
    "$", string(Codes).
money(Cents) -->
    "$", blanks, integer(Whole),
    (   ".", digit(Tens), digit(Ones)
    ->  { number_codes(Part, [Tens, Ones]) }
    ;   { Part = 0 }
    ),
    { Cents is 100 * Whole + Part }.
