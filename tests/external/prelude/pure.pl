/*  The predicates that the test may call, because they have no side effect, with help for
    those that random arguments seldom satisfy and the places where a signature says less
    than the whole truth on purpose.
*/

:- module(pure, [pure/2, example/2, unexamined/2, approximated/1, unsafe_function/1]).

pure(Scope, Indicator) :-
    pure_in(Scopes, Indicators),
    memberchk(Scope, Scopes),
    member(Indicator, Indicators).

pure_in([swi, gnu], [
    (is)/2, (=:=)/2, (=\=)/2, (<)/2, (=<)/2, (>)/2, (>=)/2, var/1, nonvar/1, ground/1,
    acyclic_term/1, atom/1, number/1, integer/1, float/1, atomic/1, compound/1, callable/1, (\=)/2,
    (==)/2, (\==)/2, unify_with_occurs_check/2, subsumes_term/2, compare/3, (@<)/2, (@=<)/2, (@>)/2,
    (@>=)/2, sort/2, keysort/2, functor/3, arg/3, copy_term/2, term_variables/2, (=..)/2, findall/3,
    bagof/3, setof/3, current_prolog_flag/2, atom_length/2, atom_concat/3, sub_atom/5, atom_chars/2,
    atom_codes/2, char_code/2, number_chars/2, number_codes/2, current_op/3,
    current_input/1, current_output/1, stream_property/2, between/3,
    succ/2, is_list/1, length/2, memberchk/2, msort/2, findall/4, name/2, numbervars/3, term_hash/2,
    term_hash/4, term_variables/3, predicate_property/2, statistics/2, is_absolute_file_name/1
]).
pure_in([swi], [
    plus/3, divmod/4, nth_integer_root_and_remainder/4, bounded_number/3, float_class/2,
    float_parts/4, rational/1, rational/3, current_arithmetic_function/1, string/1, blob/2,
    is_most_general_term/1, nonground/2, (=@=)/2, (\=@=)/2, (?=)/2, same_term/2, unifiable/3,
    functor/4, compound_name_arity/3, compound_name_arguments/3, copy_term/3, copy_term_nat/2,
    duplicate_term/2, size_abstract_term/3, term_singletons/2, term_attvars/2, numbervars/4,
    variant_hash/2, variant_sha1/2, sort/4, is_dict/1, is_dict/2, get_dict/3, get_dict/5,
    put_dict/3, put_dict/4, del_dict/4, dict_create/3, dict_pairs/3, select_dict/3, (:<)/2, (>:<)/2,
    string_length/2, atom_string/2, string_chars/2, string_codes/2, string_bytes/3,
    text_to_string/2, atom_number/2, number_string/2, string_concat/3, atomic_concat/3,
    atomic_list_concat/2, atomic_list_concat/3, atomics_to_string/2, atomics_to_string/3,
    split_string/4, sub_string/5, sub_atom_icasechk/3, atom_prefix/2, string_code/3,
    get_string_code/3, upcase_atom/2, downcase_atom/2, string_upper/2, string_lower/2,
    normalize_space/2, wildcard_match/2, wildcard_match/3, dwim_match/2, dwim_match/3, char_type/2,
    code_type/2, term_to_atom/2, term_string/2, atom_to_term/3, read_term_from_atom/3,
    format/3, with_output_to/2, findnsols/4, call_with_depth_limit/3,
    call_with_inference_limit/3, current_predicate/1, current_predicate/2, current_module/1,
    module_property/2, strip_module/3, source_file_property/2, stream_position_data/3,
    file_base_name/2, file_directory_name/2, file_name_extension/3, prolog_to_os_filename/2,
    absolute_file_name/2, absolute_file_name/3, exists_directory/1, access_file/2, same_file/2,
    size_file/2, time_file/2, getenv/2, stamp_date_time/3, date_time_stamp/2, format_time/3,
    thread_self/1, thread_property/2, mutex_property/2, locale_property/2, current_signal/3,
    current_char_conversion/2
]).
pure_in([gnu], [
    for/3, list/1, partial_list/1, list_or_partial_list/1, number_atom/2, lower_upper/2,
    atom_property/2, numbervars/1, bind_variables/2, member/2, last/2, nth/3, nth0/3, nth1/3,
    append/3, reverse/2, permutation/2, select/3, prefix/2, suffix/2, sublist/2, delete/3,
    subtract/3, flatten/2, sum_list/2, min_list/2, max_list/2, maplist/2, maplist/3, call_det/2,
    decompose_file_name/4, prolog_file_name/2, absolute_file_name/2, is_relative_file_name/1,
    file_property/2, date_time/1, current_alias/2, write_to_atom/2, write_to_chars/2,
    write_to_codes/2, writeq_to_atom/2, write_term_to_atom/3, format_to_atom/3, format_to_chars/3,
    format_to_codes/3, read_from_atom/2, read_term_from_atom/3, (#=)/2, (#\=)/2, (#<)/2, (#=<)/2,
    (#>)/2, (#>=)/2, (#=#)/2, (#\=#)/2, (#\)/1, (#<=>)/2, (#==>)/2, (#/\)/2, (#\/)/2, (##)/2,
    fd_prime/1, fd_not_prime/1, fd_reified_in/4, fd_cardinality/2, fd_cardinality/3,
    fd_at_least_one/1, fd_at_most_one/1, fd_only_one/1, fd_domain/2, fd_domain/3, fd_domain_bool/1,
    fd_min/2, fd_max/2, fd_size/2, fd_dom/2, fd_all_different/1, fd_element/3, fd_element_var/3,
    fd_atmost/3, fd_atleast/3, fd_exactly/3, fd_relation/2, fd_labeling/1, fd_labeling/2,
    fd_labelingff/1
]).

pure_in([library(aggregate)], [aggregate_all/3, aggregate/3]).
pure_in([library(apply)], [
    maplist/2, maplist/3, maplist/4, convlist/3, include/3, exclude/3, partition/4, foldl/4, scanl/4
]).
pure_in([library(assoc)], [
    is_assoc/1, empty_assoc/1, list_to_assoc/2, ord_list_to_assoc/2, assoc_to_list/2,
    assoc_to_keys/2, assoc_to_values/2, get_assoc/3, get_assoc/5, gen_assoc/3, min_assoc/3,
    max_assoc/3, put_assoc/4, del_assoc/4, del_min_assoc/4, del_max_assoc/4, map_assoc/2,
    map_assoc/3
]).
pure_in([library(backcomp)], [
    sumlist/2, merge/3, merge_set/3, concat/3, concat_atom/2, concat_atom/3, string_to_atom/2,
    string_to_list/2
]).
pure_in([library(base64)], [base64/2, base64url/2]).
pure_in([library(charsio)], [
    format_to_chars/3, write_to_chars/2, atom_to_chars/2, number_to_chars/2
]).
pure_in([library(clpb)], [sat/1, taut/2, sat_count/2, labeling/1]).
pure_in([library(clpfd)], [
    (#=)/2, (#\=)/2, (#<)/2, (#>)/2, (#=<)/2, (#>=)/2, sum/3, scalar_product/4, zcompare/3, in/2,
    ins/2, indomain/1, label/1, labeling/2, (#\)/1, (#/\)/2, (#\/)/2, (#==>)/2, (#<==>)/2,
    all_different/1, all_distinct/1, chain/2, circuit/1, element/3, lex_chain/1, tuples_in/2,
    global_cardinality/2, transpose/2, fd_inf/2, fd_sup/2, fd_size/2, fd_dom/2, list_to_fdset/2,
    range_to_fdset/2
]).
pure_in([library(codesio)], [format_to_codes/3, write_to_codes/2, write_term_to_codes/3]).
pure_in([library(date)], [day_of_the_week/2, day_of_the_year/2, parse_time/2, parse_time/3]).
pure_in([library('dcg/basics')], [
    nonblank/3, nonblanks/3, alpha_to_lower/3, digit/3, digits/3, xdigit/3, xdigits/3, integer/3,
    xinteger/3, float/3, number/3, string/3, string_without/4, remainder/3
]).
pure_in([library(dicts)], [dict_keys/2, dict_size/2, dicts_same_keys/2, dicts_slice/3]).
pure_in([library(dif)], [dif/2]).
pure_in([library(heaps)], [
    empty_heap/1, singleton_heap/3, list_to_heap/2, heap_to_list/2, heap_size/2, add_to_heap/4,
    merge_heaps/3, get_from_heap/4, min_of_heap/3
]).
pure_in([library(lists)], [
    member/2, append/2, append/3, prefix/2, nextto/3, last/2, select/3, selectchk/3, select/4,
    selectchk/4, nth0/3, nth1/3, nth0/4, nth1/4, proper_length/2, same_length/2, reverse/2,
    permutation/2, flatten/2, clumped/2, max_member/2, min_member/2, sum_list/2, numlist/3,
    max_list/2, min_list/2, delete/3, subtract/3, intersection/3, is_set/1, list_to_set/2, union/3,
    subset/2
]).
pure_in([library(md5)], [md5_hash/3]).
pure_in([library(occurs)], [
    sub_term/2, contains_term/2, free_of_term/2, occurrences_of_term/3, occurrences_of_var/3
]).
pure_in([library(option)], [
    option/2, option/3, select_option/3, select_option/4, merge_options/3, dict_options/2
]).
pure_in([library(ordsets)], [
    is_ordset/1, ord_empty/1, list_to_ord_set/2, ord_memberchk/2, ord_add_element/3,
    ord_del_element/3, ord_selectchk/3, ord_seteq/2, ord_subset/2, ord_disjoint/2, ord_intersect/2,
    ord_intersection/2, ord_intersection/3, ord_subtract/3, ord_symdiff/3, ord_union/2, ord_union/3,
    ord_union/4
]).
pure_in([library(pairs)], [
    pairs_keys_values/3, pairs_keys/2, pairs_values/2, group_pairs_by_key/2, transpose_pairs/2,
    map_list_to_pairs/3
]).
pure_in([library(prolog_code)], [
    comma_list/2, pi_head/2, head_name_arity/3, most_general_goal/2, extend_goal/3
]).
pure_in([library(rbtrees)], [
    rb_new/1, rb_empty/1, list_to_rbtree/2, ord_list_to_rbtree/2, rb_visit/2, rb_keys/2, rb_size/2,
    rb_lookup/3, rb_in/3, rb_min/3, rb_max/3, rb_insert/4, rb_insert_new/4, rb_update/4,
    rb_delete/3, rb_delete/4
]).
pure_in([library(sort)], [predsort/3]).
pure_in([library(strings)], [string_lines/2, dedent_lines/3, indent_lines/3]).
pure_in([library(terms)], [term_size/2, term_factorized/3, same_functor/3, same_functor/4]).
pure_in([library(sha)], [sha_hash/3]).
pure_in([library(ugraphs)], [
    vertices_edges_to_ugraph/3, vertices/2, edges/2, neighbors/3, reachable/3, add_vertices/3,
    del_vertices/3, add_edges/3, del_edges/3, transpose_ugraph/2, transitive_closure/2,
    complement/2, compose/3, ugraph_union/3, top_sort/2
]).
pure_in([library(uri)], [
    uri_components/2, uri_authority_components/2, uri_query_components/2, uri_resolve/3,
    uri_normalized/2, uri_encoded/3, uri_iri/2, uri_file_name/2
]).
pure_in([library(utf8)], [utf8_codes/3]).
pure_in([library(varnumbers)], [varnumbers/2, max_var_number/3]).

%   SWI-Prolog 9.0.4 can crash when this is given a float.

unsafe_function(powm(_, _, _)).

%!  example(?Scope, ?Goal) is nondet.

example(swi, _ is Expression) :-
    current_arithmetic_function(Expression),
    \+ unsafe_function(Expression),
    term_variables(Expression, Operands),
    maplist([Operand]>>member(Operand, [0, 2, -3, 0.5, 2.0, 1r2]), Operands).
example(swi, current_prolog_flag(Key, _)) :- current_prolog_flag(Key, _).
example(swi, stream_property(_, Property)) :- stream_property(_, Property).
example(swi, thread_property(_, Property)) :- thread_property(_, Property).
example(swi, module_property(lists, Property)) :- module_property(lists, Property).
example(swi, predicate_property(Head, Property)) :-
    member(Head, [atom_length(_, _), apply:maplist(_, _), user:portray(_)]),
    predicate_property(Head, Property).
example(swi, char_type(Char, Class)) :- member(Char, [a, 'A', '1', ' ', '.']), char_type(Char, Class).
example(swi, is_dict(t{}, _)).
example(swi, del_dict(a, t{a:1}, _, _)).
example(swi, get_dict(a, t{a:1}, _, _, _)).
example(swi, normalize_space(atom(_), a)).
example(swi, format(string(_), a, [])).
example(swi, with_output_to(codes(_), true)).
example(swi, string_bytes(ab, _, utf8)).
example(swi, stream_position_data(_, '$stream_position'(1, 1, 1, 1), _)).
example(swi, exists_directory('.')).
example(swi, size_file('.', _)).
example(swi, time_file('.', _)).
example(swi, getenv('PATH', _)).
example(swi, dwim_match(spy, spa, _)).
example(gnu, file_property('.', _)).
example(gnu, is_absolute_file_name('/')).
example(swi, is_absolute_file_name('/')).
example(gnu, read_from_atom('a.', _)).
example(library(clpfd), global_cardinality([1], [1-_])).
example(library(date), parse_time('2000-01-02', _)).
example(library(date), parse_time('2000-01-02', _, _)).
example(library(rbtrees), rb_delete(Tree, a, _, _)) :- list_to_rbtree([a-1, b-2], Tree).
example(library(uri), uri_file_name(_, '/a')).

%!  unexamined(+Indicator, +Position) is semidet.
%
%   The predicate looks at only as much of that argument as it needs, and passes the rest on:
%   append([], a, a) succeeds. The signature says what the argument is meant to be.

unexamined(Indicator, Position) :-
    partly_examined(Positions, Indicators),
    memberchk(Position, Positions),
    memberchk(Indicator, Indicators),
    !.
unexamined(Name/Arity, Position) :-     % the input and the rest of a grammar rule
    ( pure(library('dcg/basics'), Name/Arity) ; pure(library(utf8), Name/Arity) ),
    Position >= Arity - 1,
    !.

partly_examined([1], [
    append/2, ord_union/2, min_list/2, max_list/2, list_to_fdset/2, indent_lines/3,
    string_without/4, utf8_codes/3, heap_size/2, rb_visit/2, rb_keys/2, rb_size/2, rb_min/3,
    rb_max/3, add_vertices/3, del_vertices/3, add_edges/3, del_edges/3
]).
partly_examined([2], [
    prefix/2, append/2, subtract/3, intersection/3, subset/2, ord_subset/2, select_option/4,
    neighbors/3, reachable/3, term_hash/2, fd_domain/2, stream_position_data/3, max_var_number/3,
    dicts_same_keys/2
]).
partly_examined([3], [
    rb_lookup/3, rb_in/3, format_to_atom/3, format_to_chars/3, format_to_codes/3, dedent_lines/3
]).
partly_examined([4], [term_hash/4]).
partly_examined([1, 2], [suffix/2, sublist/2, ord_disjoint/2, (#==>)/2, (#\/)/2, (#/\)/2]).
partly_examined([1, 3], [rb_delete/3]).
partly_examined([1, 4], [rb_insert/4, rb_insert_new/4, rb_update/4, rb_delete/4]).
partly_examined([2, 3], [append/3, select/3, selectchk/3, union/3, term_variables/3]).
partly_examined([2, 4], [nth0/4, nth1/4, select/4, selectchk/4]).
partly_examined([3, 4], [findall/4]).
partly_examined([1, 2, 3], [
    ord_subtract/3, ord_symdiff/3, ord_intersection/3, ord_union/3, ord_union/4, merge/3,
    merge_set/3, merge_heaps/3, ugraph_union/3, dicts_slice/3
]).

%!  approximated(+Call) is semidet.
%
%   Call may succeed against its signature. To allow for it would hide common mistakes.

% The name of a term, a module, a file or an option is taken to be an atom.
approximated(Term =.. _) :- ( is_dict(Term) ; atomic(Term), \+ atom(Term) ).
approximated(compound_name_arity(Term, _, _)) :- is_dict(Term).
approximated(compound_name_arguments(Term, _, _)) :- is_dict(Term).
approximated(module_property(Module, _)) :- nonvar(Module), \+ atom(Module).
approximated(current_predicate(Module:_)) :- nonvar(Module), \+ atom(Module).
approximated(source_file_property(File, module(_))) :- var(File).
approximated(absolute_file_name(Spec, _, _)) :- number(Spec).
approximated(Call) :-
    Call =.. [Name, Option|_],
    memberchk(Name, [option, select_option]),
    \+ callable(Option).

% A character is not taken to be a text of length one, nor a number to be an expression.
approximated(Call) :-
    Call =.. [Name|Arguments],
    memberchk(Name, [ char_type, code_type, nonblank, nonblanks, alpha_to_lower, digit, digits,
                      xdigit, xdigits, integer
                    ]),
    Arguments = [First|_],
    (   sub_term(Part, First), string(Part)
    ;   is_list(First)
    ;   Name == integer, compound(First)
    ;   Name == alpha_to_lower, nonvar(First)
    ).
approximated(char_type(_, Class)) :- compound(Class), arg(1, Class, Char), is_list(Char).
approximated(code_type(_, Class)) :- approximated(char_type(_, Class)).

% A file name that is handed back is not taken to be a list.
approximated(Call) :-
    Call =.. [Name|Arguments],
    memberchk(Name, [file_name_extension, prolog_to_os_filename]),
    member(Argument, Arguments),
    nonvar(Argument),
    ( \+ atomic(Argument) ; Argument == [] ; number(Argument) ).

% A result that is given is compared loosely.
approximated(thread_property(_, Property)) :- compound(Property), arg(1, Property, Flag), integer(Flag).
approximated(dedent_lines(_, Text, _)) :- nonvar(Text).
approximated(atom_to_chars(_, Text)) :- nonvar(Text).
approximated(number_to_chars(_, Text)) :- nonvar(Text).

% A list stands for a dict, or a dict for a list of options.
approximated(dict_keys(Pairs, _)) :- is_list(Pairs).
approximated(dict_options(Pairs, _)) :- is_list(Pairs).
approximated(dicts_same_keys(Dicts, _)) :- member(Pairs, Dicts), is_list(Pairs).
approximated(write_term_to_codes(_, _, Options)) :- is_dict(Options).

% GNU Prolog 1.4.5 counts back past the start of an atom that is too short.
approximated(sub_atom(Atom, _, _, After, _)) :-
    atom(Atom),
    integer(After),
    atom_length(Atom, Length),
    After >= Length.

% A heap that the library has built knows its true size.
approximated(get_from_heap(heap(Node, 0), _, _, _)) :- Node \== nil.

% The unused key and value in the leaf of a tree are left unbound.
approximated(list_to_rbtree(_, Tree)) :- nonvar(Tree).
approximated(ord_list_to_rbtree(_, Tree)) :- nonvar(Tree).
