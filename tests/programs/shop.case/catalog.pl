:- module(catalog,
          [ load_catalog/2,             % +Source, +Options
            product/2,                  % ?Sku, -Product
            product_name/2,
            product_price/2,
            product_tags/2,
            search/3,                   % +Query, -Skus, +Options
            contains/2                  % ?Bundle, ?Part
          ]).
:- use_module(library(apply)).
:- use_module(library(csv)).
:- use_module(library(debug)).
:- use_module(library(error)).
:- use_module(library(lists)).
:- use_module(library(option)).
:- use_module(library(record)).
:- use_module(library(solution_sequences)).

/** <module> The products on sale

Products are read from CSV and kept in the dynamic database.
*/

:- predicate_options(load_catalog/2, 2, [separator(code), clear(boolean)]).
:- predicate_options(search/3, 3, [limit(positive_integer), max_price(nonneg), order(oneof([asc,desc]))]).

:- record product(name:string, price:nonneg=0, tags:list(atom)=[], parts:list(atom)=[]).

:- dynamic product/2.

%!  load_catalog(+Source, +Options:list) is det.
%
%   Source is a file name, stream(Stream) or string(Text).

load_catalog(stream(In), Options) :-
    !,
    select_option(clear(Clear), Options, CsvOptions, true),
    (   Clear == true
    ->  retractall(product(_, _))
    ;   true
    ),
    merge_options([functor(line), arity(5), strip(true)], CsvOptions, ReadOptions),
    csv_read_stream(In, Rows, ReadOptions),
    maplist(add_row, Rows),
    abolish_all_tables,
    length(Rows, Count),
    debug(shop(catalog), 'Loaded ~D products', [Count]).
load_catalog(Source, Options) :-
    setup_call_cleanup(open_source(Source, In),
                       load_catalog(stream(In), Options),
                       close(In)).

open_source(string(Text), In) :-
    !,
    open_string(Text, In).
open_source(Spec, In) :-
    absolute_file_name(Spec, Path, [access(read), extensions([csv, ''])]),
    open(Path, read, In, [encoding(utf8)]).

add_row(line(Sku, Title, Amount, TagField, PartField)) :-
    must_be(atom, Sku),
    atom_string(Title, Name),
    Cents is round(Amount * 100),
    maplist(field_words, [TagField, PartField], [Tags, Parts]),
    make_product([name(Name), price(Cents), tags(Tags), parts(Parts)], Product),
    assertz(product(Sku, Product)).

field_words('', []) :- !.
field_words(Field, Words) :-
    atomic_list_concat(Words, ' ', Field).

%!  contains(?Bundle:atom, ?Part:atom) is nondet.

:- table contains/2.

contains(Bundle, Part) :-
    contains(Bundle, Inner),
    contains(Inner, Part).
contains(Bundle, Part) :-
    product(Bundle, Product),
    product_parts(Product, Parts),
    member(Part, Parts).

%!  search(+Query, -Skus:list(atom), +Options) is det.

search(Query, Skus, Options) :-
    option(limit(Limit), Options, infinite),
    option(max_price(Max), Options, inf),
    option(order(Direction), Options, asc),
    Order =.. [Direction, Price],
    findall(Sku,
            limit(Limit, order_by([Order], priced_match(Query, Max, Sku, Price))),
            Skus).

priced_match(Query, Max, Sku, Price) :-
    product(Sku, Product),
    once(matches(Query, Product)),
    product_price(Product, Price),
    Price =< Max.

matches(Query, _), var(Query) =>
    instantiation_error(Query).
matches(tag(Tag), Product) =>
    product_tags(Product, Tags),
    memberchk(Tag, Tags).
matches(\+ Query, Product) =>
    \+ matches(Query, Product).
matches(Queries, Product), is_list(Queries) =>
    forall(member(Query, Queries), matches(Query, Product)).
matches(Text, Product), atomic(Text) =>
    product_name(Product, Name),
    sub_atom_icasechk(Name, _, Text).
matches(Query, _) =>
    domain_error(shop_query, Query).
