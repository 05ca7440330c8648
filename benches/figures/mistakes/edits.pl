% Lists the small edits that each plant one mistake in a program: swipl edits.pl -- FILE.
% Each line is a JSON array [Kind, [[From, To, Text], ...]], with offsets in characters.
% The program is read and never run. Only its operators and its libraries are loaded.

:- module(edits, []).
:- use_module(library(http/json)).
:- initialization(main, main).

:- op(200, xfx, @).
:- dynamic source/1.

main([File]) :-
    read_file_to_string(File, Text, []),
    assertz(source(Text)),
    open_string(Text, In),
    repeat,
    read_term(In, Term, [module(program), subterm_positions(Pos), variable_names(Names)]),
    read_on_with(Term),
    forall(edit(Term@Pos, Names, Kind, Changes),
           ( json_write(current_output, [Kind, Changes], [width(0)]), nl )),
    Term == end_of_file,
    !.

read_on_with((:- Directive)) :- !, read_on_with(Directive).
read_on_with((A, B)) :- !, read_on_with(A), read_on_with(B).
read_on_with(op(Priority, Type, Name)) :- !, op(Priority, Type, program:Name).
read_on_with(use_module(library(Name))) :- !, use_module(program:library(Name)).
read_on_with(_).

% A node is Term@Position.

span(_@Pos, From, To) :- arg(1, Pos, From), arg(2, Pos, To).

text(Node, Text) :-
    span(Node, From, To),
    Length is To - From,
    source(Source),
    sub_string(Source, From, Length, _, Text).

replaced(Node, Text, [From, To, Text]) :- span(Node, From, To).

exchanged(A, B, [ChangeA, ChangeB]) :-
    text(A, TextA), text(B, TextB), TextA \== TextB,
    replaced(A, TextB, ChangeA), replaced(B, TextA, ChangeB).

% Takes out one of several nodes, with a comma.
removed(Nodes, [[From, To, ""]]) :-
    (   Nodes = [First, Second|_], span(First, From, _), span(Second, To, _)
    ;   nextto(Before, Node, Nodes), span(Before, _, From), span(Node, _, To)
    ).

node(Term, Pos, Term@Pos).

parts(Term@parentheses_term_position(_, _, Pos), [Term@Pos]).
parts({Term}@brace_term_position(_, _, Pos), [Term@Pos]).
parts(Term@term_position(_, _, _, _, Positions), Parts) :-
    compound_name_arguments(Term, _, Args),
    maplist(node, Args, Positions, Parts).
parts(List@list_position(_, _, Positions, TailPos), Parts) :-
    maplist(node, Items, Positions, Nodes),
    append(Items, Tail, List),
    ( TailPos == none -> Parts = Nodes ; append(Nodes, [Tail@TailPos], Parts) ).
parts(Dict@dict_position(_, _, _, _, Pairs), Parts) :-
    maplist(dict_value(Dict), Pairs, Parts).

dict_value(Dict, key_value_position(_, _, _, _, Key, _, Pos), Value@Pos) :-
    get_dict(Key, Dict, Value).

below(Node, Below) :-
    parts(Node, Parts),
    member(Part, Parts),
    ( Below = Part ; below(Part, Below) ).

% The name of an atom, or of a compound term that is written with brackets.
name_of(Term@(From-To), Term@(From-To)) :- atom(Term).
name_of(Term@term_position(From, _, From, To, [First|_]), Name@(From-To)) :-
    arg(1, First, Start), Start > To,
    source(Source), sub_string(Source, To, 1, _, "("),
    compound_name_arity(Term, Name, _).

arguments(Node, Args) :- name_of(Node, _), parts(Node, Args).

% The goals of a clause, and its head.

control(_@parentheses_term_position(_, _, _)).
control(_@brace_term_position(_, _, _)).
control(Term@term_position(_, _, _, _, _)) :-
    compound_name_arity(Term, Name, _),
    memberchk(Name, [:-, -->, =>, ',', ;, ->, *->, \+, ^]).

goal_arguments(Term@_, Places) :-
    nonvar(Term),
    member(Term0-Places,
           [ findall(_, _, _)-[2], setof(_, _, _)-[2], bagof(_, _, _)-[2], aggregate_all(_, _, _)-[2],
             forall(_, _)-[1, 2], catch(_, _, _)-[1, 3], once(_)-[1], not(_)-[1],
             setup_call_cleanup(_, _, _)-[1, 2, 3] ]),
    subsumes_term(Term0, Term).

% Node is a goal, or a control construct, in Clause.
in_body(Node, Node).
in_body(Node, Inner) :-
    parts(Node, Parts),
    (   control(Node)
    ->  member(Part, Parts)
    ;   goal_arguments(Node, Places), member(Place, Places), nth1(Place, Parts, Part)
    ),
    in_body(Part, Inner).

goal(Clause, Goal) :- in_body(Clause, Goal), \+ control(Goal).

% A term that is data: it is in a goal, and not in a goal inside that one.
datum(Clause, Datum) :-
    goal(Clause, Goal),
    parts(Goal, Parts),
    nth1(Place, Parts, Part),
    \+ ( goal_arguments(Goal, Places), memberchk(Place, Places) ),
    ( Datum = Part ; below(Part, Datum) ).

conjunction(Node, First, Rest) :-
    Node = Term@term_position(_, _, _, _, _),
    subsumes_term((_, _), Term),
    parts(Node, [First, Rest]).

variable(Clause, Names, Name, Var@Pos) :-
    below(Clause, Var@Pos), Pos = _-_, var(Var),
    member(Name=Named, Names), Named == Var.

% A word with a letter left out, or with its last letter twice if it is short.
misspelt(Node, [Change]) :-
    text(Node, Word),
    string_chars(Word, Chars),
    Chars = [First|_], char_type(First, alpha), First \== '_',
    (   append(Front, [_, Last], Chars), Front = [_, _|_]
    ->  append(Front, [Last], Wrong)
    ;   last(Chars, Last), append(Chars, [Last], Wrong)
    ),
    string_chars(Text, Wrong),
    replaced(Node, Text, Change).

other_literal(N, Text) :- number(N), M is N + 1, number_string(M, Text).
other_literal(N, Text) :- number(N), format(string(Text), "'~w'", [N]).
other_literal(N, "[]") :- N == 0.
other_literal(Nil, "0") :- Nil == [].
other_literal(A, Text) :- atom(A), atom_string(A, S), format(string(Text), "~q", [S]).
other_literal(S, Text) :- string(S), atom_string(A, S), format(string(Text), "~q", [A]).

format_call(Clause, Format, Args) :-
    goal(Clause, Goal),
    name_of(Goal, format@_),
    parts(Goal, Parts),
    append(_, [Format, Args], Parts),
    Format = Text@_,
    ( string(Text) ; atom(Text) ).

% A directive that prints an argument: where its tilde is, and where its letter is.
directive(Format, Tilde, At, Letter) :-
    text(Format, Text), span(Format, From, _),
    sub_string(Text, Before, _, _, "~"),
    sub_string(Text, Before, _, 0, Rest),
    string_chars(Rest, [_|Chars]),
    once(( nth1(Offset, Chars, Letter), \+ char_type(Letter, digit) )),
    sub_atom(wqpadsfeD, _, 1, _, Letter),
    Tilde is From + Before,
    At is Tilde + Offset.

% No edit takes main/0 away, as there would be nothing to run.
edit(end_of_file@_, _, _, _) :- !, fail.
edit(Node, _, Kind, [[From, End, ""]]) :-
    Node = (:- Directive)@_, !,
    subsumes_term(dynamic(_), Directive),
    Kind = "dynamic dropped",
    span(Node, From, To),
    End is To + 1.
edit(Clause, _, "clause dropped", [[From, End, ""]]) :-
    Clause \= (main :- _)@_,
    span(Clause, From, To),
    End is To + 1.
edit(Clause, _, "goal dropped", Changes) :-
    in_body(Clause, Node), conjunction(Node, First, Rest),
    ( conjunction(Rest, _, _) -> once(removed([First, Rest], Changes)) ; removed([First, Rest], Changes) ).
edit(Clause, _, "goals swapped", Changes) :-
    in_body(Clause, Node), conjunction(Node, First, Rest),
    ( conjunction(Rest, Second, _) -> true ; Second = Rest ),
    exchanged(First, Second, Changes).
edit(Clause, _, "arguments swapped", Changes) :-
    goal(Clause, Goal), arguments(Goal, Args),
    nextto(A, B, Args), exchanged(A, B, Changes).
edit(Clause, _, "argument dropped", Changes) :-
    goal(Clause, Goal), arguments(Goal, Args), removed(Args, Changes).
edit(Clause, _, "argument added", [[To, To, ", _"]]) :-
    goal(Clause, Goal), arguments(Goal, Args), last(Args, Last), span(Last, _, To).
edit(Clause, _, "predicate misspelt", Changes) :-
    goal(Clause, Goal), name_of(Goal, Name), Name \= main@_, misspelt(Name, Changes).
edit(Clause, _, "functor or atom misspelt", Changes) :-
    datum(Clause, Datum), name_of(Datum, Name), misspelt(Name, Changes).
edit(Clause, Names, "variable misspelt", Changes) :-
    variable(Clause, Names, _, Node), misspelt(Node, Changes).
edit(Clause, Names, "atom for a variable", [Change]) :-
    variable(Clause, Names, Name, Node),
    string_lower(Name, Lower), replaced(Node, Lower, Change).
edit(Clause, Names, "wrong variable", [Change]) :-
    variable(Clause, Names, Name, Node),
    member(Other=_, Names), Other \== Name,
    atom_string(Other, Text), replaced(Node, Text, Change).
edit(Clause, Names, "variable updated in place", Changes) :-
    member(Stem=_, Names), member(Numbered=_, Names),
    atom_concat(Stem, Digit, Numbered), atom_length(Digit, 1), char_type(Digit, digit),
    atom_string(Stem, Text),
    findall(Change, ( variable(Clause, Names, Numbered, Node), replaced(Node, Text, Change) ), Changes).
edit(Clause, _, Kind, [[From, To, New]]) :-
    member(Kind-Old-New, ["`=` for `is`"-(_ is _)-"=", "`is` for `=`"-(_ = _)-" is "]),
    goal(Clause, Goal@term_position(Start, _, From, To, _)),
    Start < From,
    subsumes_term(Old, Goal).
edit(Clause, _, "wrong literal", [Change]) :-
    datum(Clause, Node), Node = Literal@Pos, Pos \= parentheses_term_position(_, _, _),
    other_literal(Literal, Text), replaced(Node, Text, Change).
edit(Clause, _, "comma for a bar", [[From, To, ","]]) :-
    below(Clause, _@list_position(_, _, Items, Tail)), Tail \== none,
    last(Items, Last), arg(2, Last, From), arg(1, Tail, To).
edit(Clause, _, "element for a list", [Change]) :-
    datum(Clause, List), List = _@list_position(_, _, [_], none),
    parts(List, [Item]), text(Item, Text), replaced(List, Text, Change).
edit(Clause, _, "list for an element", [Change]) :-
    goal(Clause, Goal), arguments(Goal, Args), member(Arg, Args),
    text(Arg, Text), format(string(List), "[~s]", [Text]), replaced(Arg, List, Change).
edit(Clause, _, "wrong format directive", [[At, To, Other]]) :-
    format_call(Clause, Format, _), directive(Format, _, At, Letter),
    member(Other, ["a", "d", "s", "f"]), \+ atom_string(Letter, Other),
    To is At + 1.
edit(Clause, _, "wrong format count", Changes) :-
    format_call(Clause, Format, Args),
    (   directive(Format, Tilde, At, _), To is At + 1, Changes = [[Tilde, To, ""]]
    ;   Args = _@list_position(_, _, _, none), parts(Args, Items), removed(Items, Changes)
    ).
