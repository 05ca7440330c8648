% JSON values as a recursive union with no wrappers: type tests tell the members apart,
% and overloads give each kind of value its own signature.

:- use_module(library(poterm)).

:- type literal == oneof([true, false, null]).
:- type scalar == number \/ string \/ literal.
:- type object ---> object(list(pair(atom, json))).
:- type json == scalar \/ list(json) \/ object.
:- type step == atom \/ integer.                        % a key or an index

% A key selects from an object, and an index from an array.
:- pred child(?atom, ?object, -json) is semidet.
:- pred child(?integer, ?list(json), -json) is semidet.
child(Key, object(Fields), Value) :-
    atom(Key),
    memberchk(Key-Value, Fields).
child(Index, [First|Rest], Value) :-
    integer(Index),
    nth0(Index, [First|Rest], Value).

:- pred at(+list(step), +json, -json) is semidet.
at([], Value, Value).
at([Step|Steps], Document, Value) :-
    child(Step, Document, Child),
    at(Steps, Child, Value).

% What comes out is of the kind that went in.
:- pred combine(+number, +number, -number) is det.
:- pred combine(+string, +string, -string) is det.
:- pred combine(+list(json), +list(json), -list(json)) is det.
combine(X, Y, Sum) :-
    number(X),
    Sum is X + Y.
combine(Front, Back, Whole) :-
    string(Front),
    string_concat(Front, Back, Whole).
combine(Front, Back, Whole) :-
    is_list(Front),
    append(Front, Back, Whole).

% The sum of every number in a document.
:- pred total(+json, -number) is det.
total(Value, Total) :-
    (   number(Value)
    ->  Total = Value
    ;   is_list(Value)
    ->  maplist(total, Value, Totals),
        sum_list(Totals, Total)
    ;   Value = object(Fields)
    ->  pairs_values(Fields, Values),
        total(Values, Total)
    ;   Total = 0
    ).

:- pred emit(+json) is det.
emit(object(Fields)) :-
    !,
    write('{'),
    separated(emit_field, Fields),
    write('}').
emit(Items) :-
    is_list(Items),
    !,
    write('['),
    separated(emit, Items),
    write(']').
emit(Scalar) :-
    atomic(Scalar),
    writeq(Scalar).

:- pred emit_field(+pair(atom, json)) is det.
emit_field(Key-Value) :-
    format("\"~a\": ", [Key]),
    emit(Value).

:- pred separated(pred(T), +list(T)) is det.
separated(_, []).
separated(Emit, [Item|Items]) :-
    call(Emit, Item),
    (   Items == []
    ->  true
    ;   write(', '),
        separated(Emit, Items)
    ).

:- pred invoice(-object) is det.
invoice(object([number-Number, paid-false, note-null, lines-Lines])) :-
    combine("2-", "17", Number),
    combine([object([item-"tea", price-2.5])], [object([item-"cake", price-4])], Lines).

:- pred main is semidet.
main :-
    invoice(Invoice),
    at([lines, 1, item], Invoice, "cake"),
    total(Invoice, Net),
    combine(Net, 1.5, Gross),
    Gross =:= 8,
    emit(Invoice),
    nl.
