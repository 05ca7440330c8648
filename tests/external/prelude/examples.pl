/*  What the test may call besides the predicates that the prelude says are pure, and help for
    those that random arguments seldom satisfy.
*/

:- module(examples, [harmless/2, example/2, effect/2, approximated/1, disregarded/1, left_out/1,
                     unchanged/1, unsafe_function/1]).

%!  harmless(?Scope, ?Indicator) is nondet.
%
%   The predicate looks at the state of the system, and changes nothing.

harmless(Scope, Indicator) :-
    harmless_in(Scopes, Indicators),
    memberchk(Scope, Scopes),
    member(Indicator, Indicators).

harmless_in([swi, gnu], [
    current_prolog_flag/2, current_op/3, current_input/1, current_output/1, stream_property/2,
    predicate_property/2, statistics/2, absolute_file_name/2, current_predicate/1
]).
harmless_in([swi], [
    current_arithmetic_function/1, normalize_space/2, term_to_atom/2, term_string/2, atom_to_term/3,
    read_term_from_atom/3, with_output_to/2, call_with_depth_limit/3, call_with_inference_limit/3,
    current_predicate/2, current_module/1, module_property/2, strip_module/3,
    source_file_property/2, absolute_file_name/3, exists_directory/1, access_file/2,
    same_file/2, size_file/2, time_file/2, getenv/2, stamp_date_time/3, date_time_stamp/2,
    thread_self/1, thread_property/2, mutex_property/2, locale_property/2, current_signal/3,
    current_char_conversion/2, is_stream/1, put_attr/3, del_attr/2, frozen/2,
    freeze/2, setarg/3, nb_setarg/3, get_time/1, expand_term/2, expand_goal/2, write_length/3,
    current_functor/2, current_blob/2, source_file/1, exists_source/1
]).
harmless_in([gnu], [
    atom_property/2, call_det/2, prolog_file_name/2, file_property/2, date_time/1,
    current_alias/2, write_to_atom/2, write_to_chars/2, write_to_codes/2, writeq_to_atom/2,
    write_term_to_atom/3, format_to_atom/3, format_to_chars/3, format_to_codes/3, read_from_atom/2,
    read_term_from_atom/3, fd_min/2, fd_max/2, fd_size/2, fd_dom/2, fd_labeling/1, fd_labeling/2,
    fd_labelingff/1
]).
harmless_in([library(charsio)], [format_to_chars/3, write_to_chars/2, atom_to_chars/2, number_to_chars/2]).
harmless_in([library(clpfd)], [fd_inf/2, fd_sup/2, fd_size/2, fd_dom/2]).
harmless_in([library(codesio)], [format_to_codes/3, write_to_codes/2, write_term_to_codes/3]).
harmless_in([library(date)], [parse_time/2, parse_time/3]).
harmless_in([library(random)], [
    random/1, random/3, random_between/3, random_member/2, random_select/3, random_permutation/2,
    randseq/3, randset/3
]).
harmless_in([library(solution_sequences)], [
    distinct/1, distinct/2, limit/2, offset/2, call_nth/2, order_by/2, group_by/4
]).
harmless_in([library(uri)], [uri_file_name/2]).
harmless_in([library(when)], [when/2]).

%!  effect(?Scope, ?Goal) is nondet.
%
%   A call with a side effect, which succeeds on the stage of stage.pl. It is run only there.

effect(Scope, Goal) :-
    effects_in(Scopes, Goals),
    memberchk(Scope, Scopes),
    member(Goal, Goals).
effect(swi, Goal) :-
    assertz(systems:kept(1), Clause),
    member(Goal, [instance(Clause, _), clause_property(Clause, fact), clause(_, _, Clause)]).
effect(swi, Goal) :-
    trie_new(Trie),
    trie_insert(Trie, f(a), 1),
    member(Goal, [ trie_insert(Trie, g(a), 1), trie_update(Trie, h(a), 1), trie_lookup(Trie, f(a), _),
                   trie_gen(Trie, _, _), trie_delete(Trie, f(a), _)
                 ]).
effect(library(memfile), Goal) :-
    atom_to_memory_file(a, File),
    member(Goal, [ size_memory_file(File, _), memory_file_to_atom(File, _),
                   memory_file_to_codes(File, _), memory_file_to_string(File, _, utf8)
                 ]).

effects_in([swi, gnu], [
    asserta(fact(a)), assertz((fact(a) :- fact(b))), retract(fact(1)), retractall(fact(1)),
    clause(fact(1), _), abolish(other/1), open(text, read, _), open(text, read, _, [type(text)]),
    close(out), close(out, [force(true)]), set_input(in), set_output(out), flush_output(out), nl(out),
    nl, at_end_of_stream(in), get_char(_), get_char(in, _), peek_char(_), peek_char(in, _),
    get_code(_), get_code(in, _), peek_code(_), peek_code(in, _),
    get_byte(bytes_in, _), peek_byte(bytes_in, _),
    put_char(a), put_char(out, a), put_code(97), put_code(out, 97), put_byte(bytes_out, 1), read(_),
    read(in, _), read_term(_, [variables(_)]), read_term(in, _, [variable_names(_)]), write(f(a)),
    write(out, f(a)), writeq(f(a)), writeq(out, f(a)), write_canonical(f(a)), print(f(a)),
    write_canonical(out, f(a)), write_term(f(a), [quoted(true)]), write_term(out, a, [quoted(true)]),
    op(200, xfx, unused), set_prolog_flag(unknown, error), format('~w', [f(a)]),
    format(out, '~w', [f(a)]), tab(1), put(97), get(_), get0(_), seeing(_),
    telling(_), line_count(in, _), character_count(in, _), line_position(in, _), sleep(0),
    delete_file(spare), rename_file(spare, renamed), directory_files('.', _)
]).
effects_in([swi], [
    see(in), tell(out), assert(fact(a)), assertz(fact(a), _), clause(fact(1), _, _), nth_clause(fact(_), 1, _),
    dynamic(fact/1), discontiguous(fact/1), writeln(f(a)), writeln(out, f(a)), format(a), tab(out, 1),
    format(atom(_), '~w', [f(a)]), format(codes(_, _), "a", []), format_time(atom(_), '%Y', 0),
    read_string(in, 1, _), read_string(in, "(", "", _, _), peek_string(in, 1, _), open_string("a", _),
    open_null_stream(_), set_stream(out, buffer(line)), seek(in, 1, bof, _), copy_stream_data(in, out),
    read_clause(in, _, []), term_string(f(a), _, [quoted(true)]), nb_setval(key, f(a)),
    b_setval(key, f(a)), nb_getval(global, _), b_getval(global, _), nb_current(global, _),
    nb_delete(key), flag(key, _, 1), get_flag(key, _), set_flag(key, 1), recorda(key, f(a)),
    recordz(key, f(a), _), recorded(key, _), create_prolog_flag(unused, a, [type(atom)]),
    print_message(silent, format(a, [])), message_to_string(format(a, []), _),
    print_message_lines(out, '', [a-[]]), setenv(unused, a), unsetenv(unused), tmp_file(a, _),
    expand_file_name('*', _), working_directory(_, '.'), with_mutex(lock, true), set_random(seed(1)),
    nb_set_dict(a, t{a:1}, 2), b_set_dict(a, t{a:1}, 2), 
    import_module(user, _),
    thread_send_message(queue, f(a)), thread_peek_message(queue, _), thread_get_message(queue, _),
    thread_get_message(queue, _, [timeout(0)]), message_queue_create(_), mutex_create(_),
    thread_create(true, _, [detached(true)]), engine_create(a, true, _), trie_new(_),
    exists_file(text)
]).
effects_in([swi], [
    apply(atom, [a]), assert(fact(a), _), asserta(fact(a), _), rule(fact(_), _), recorda(key, a, _),
    recorded(key, _, _), byte_count(in, _), collation_key(a, _), copy_stream_data(in, out, 1),
    default_module(user, _), exists_source(library(lists), _), fast_write(bytes_out, f(a)),
    fill_buffer(in), format_time(atom(_), '%Y', 0, posix), get(in, _), get0(in, _), get_attr(a, key, _),
    nb_linkarg(1, f(a), b), nb_linkval(key, f(a)), print(out, f(a)), put(out, 97), skip(in, 97),
    prolog_load_context(module, _), read_link(text, _, _), read_pending_codes(in, _, _),
    stream_pair(_, in, out), write_size(f(a), _, _, []), thread_statistics(main, cputime, _),
    thread_send_message(queue, a, [timeout(1)]), transaction(true, []), locale_create(_, "C", [])
]).
effects_in([gnu], [
    file_exists(text), g_assign(key, f(a)), g_read(key, _), g_inc(count), new_atom(a, _), unget_char(in, a),
    read_token(in, _), display(f(a)), portray_clause(f(a)), stream_position(in, _), sort([b, a]),
    setarg(1, f(a), b), random(1, 3, _), open_input_atom_stream(a, _)
]).
effects_in([library(ansi_term)], [ansi_format([bold], '~w', [a])]).
effects_in([library(backcomp)], [sformat(_, '~w', [a])]).
effects_in([library(charsio)], [read_from_chars(`a.`, _), open_chars_stream(`a`, _)]).
effects_in([library(clpq), library(clpr)], [{1 = 1}, entailed(1 < 2)]).
effects_in([library(codesio)], [read_from_codes(`a.`, _), open_codes_stream(`a`, _)]).
effects_in([library(csv)], [
    csv_write_stream(out, [row(a)], []), csv_read_stream(in, _, []), csv_read_file(text, _),
    csv_write_file(renamed, [row(a)])
]).
effects_in([library(pure_input)], [phrase_from_file(anything, text), phrase_from_stream(anything, in)]).
effects_in([library(sgml)], [load_html(text, _, [])]).
effects_in([library(sort)], [locale_sort([b, a], _)]).
effects_in([library(debug)], [assertion(true)]).
effects_in([library(filesex)], [
    copy_file(text, renamed), make_directory_path('a/b')
]).
effects_in([library(gensym)], [gensym(a, _), reset_gensym(a)]).
effects_in([library(listing)], [portray_clause(f(a)), portray_clause(out, f(a))]).
effects_in([library(readutil)], [
    read_line_to_codes(in, _), read_line_to_codes(in, _, _), read_line_to_string(in, _),
    read_stream_to_codes(in, _), read_file_to_codes(text, _, []), read_file_to_string(text, _, []),
    read_file_to_terms(text, _, [])
]).
effects_in([library(time)], [call_with_time_limit(60, true)]).

%!  unchanged(?Indicator) is nondet.
%
%   With other arguments than those above, the predicate would wait, or spoil the calls after it.

unchanged(Indicator) :-
    member(Indicator, [
        sleep/1, op/3, set_prolog_flag/2, create_prolog_flag/3, working_directory/2, abolish/1,
        (dynamic)/1, (discontiguous)/1, print_message/2, thread_get_message/2, thread_get_message/3,
        call_with_time_limit/2, assert/1, asserta/1, assertz/1, assertz/2, see/1, tell/1, setenv/2,
        assert/2, asserta/2
    ]).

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
% A closed set holds every key that the system takes.
example(swi, statistics(Key, _)) :- current_atom(Key), catch(statistics(Key, _), error(_, _), fail).
example(swi, char_type(Char, Class)) :- member(Char, ['(', '"', '\n']), char_type(Char, Class).
example(swi, locale_property(_, Property)) :- locale_property(_, Property).
example(swi, mutex_property(_, Property)) :- mutex_property(_, Property).
example(swi, char_type(_, digit(100))).
example(swi, code_type(_, digit(100))).
example(swi, thread_property(main, alias(other))).
example(swi, statistics(Key, [_|_])) :- member(Key, [atoms, trail]).
example(swi, not(fail)).
example(swi, is_stream(user_input)).
example(swi, current_module(no_such_module)).
example(swi, exists_source(library(lists))).
example(gnu, is_relative_file_name('/')).
example(library(clpfd), global_cardinality([1], [1-_], [])).
example(library('dcg/basics'), white(` `, _)).
example(library('dcg/basics'), blank(` `, _)).
example(library(error), must_be(integer, 1)).
example(scryer_library(Path), Goal) :- example(library(Path), Goal).
example(scryer, 1 =:= 1).
example(scryer, 1 =\= 1).
example(scryer, sub_atom(a, _, 2, 0, _)).
example(scryer_library(clpz), global_cardinality([1], [1-_])).
example(scryer_library(si), dif_si(a, a)).
example(scryer_library(si), Test) :- arg(1, Test, Term), member(Term, [a, 1, f(a)]).
example(library(error), is_of_type(integer, Term)) :- member(Term, [1, a]).
example(library(lists), select(_, _, _, [])).
example(library(lists), nth0(1, List, _, Rest)) :- member(List-Rest, [[]-_, _-[]]).
example(library(lists), nth1(2, List, _, Rest)) :- member(List-Rest, [[]-_, _-[]]).
example(library(pcre), re_match("a", "b", [])).
example(library(pcre), re_matchsub("a", "b", _, [])).
example(library(prolog_code), is_control_goal((a, b))).
example(library(prolog_code), is_predicate_indicator(a/1)).
example(library(rbtrees), rb_insert_new(Tree, a, _, _)) :- list_to_rbtree([a-1], Tree).
example(library(sgml), xml_quote_attribute(a, _, utf8)).
example(library(sgml), xml_quote_cdata(a, _, utf8)).
example(library(uri), uri_is_global('http://a/b')).
example(library(sgml), xml_name(a)).
example(library(sgml), xml_is_dom([])).
example(library(uri), uri_components('urn:isbn:1', _)).
example(library(yall), is_lambda([_]>>true)).
example(swi, arg(_, f(), _)).
example(swi, get_dict(_, t{}, _)).
example(swi, get_dict(_, t{a:1, b:2}, _)).
example(swi, del_dict(_, t{}, _, _)).
example(swi, del_dict(_, t{a:1, b:2}, _, _)).
example(swi, t{a:1} >:< t{a:2}).
example(swi, var_number('$VAR'(1), _)).
example(swi, is_dict(t{}, _)).
example(swi, del_dict(a, t{a:1}, _, _)).
example(swi, get_dict(a, t{a:1}, _, _, _)).
example(swi, normalize_space(atom(_), a)).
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

%!  approximated(+Call) is semidet.
%
%   Call may succeed against its signature, though no argument is marked as loose: nobody means to
%   write it.

% The name of a term, a module, a file or a key is taken to be an atom, and not [].
approximated(Term =.. _) :- ( is_dict(Term) ; atomic(Term), \+ atom(Term) ).
approximated(compound_name_arity(Term, _, _)) :- is_dict(Term).
approximated(compound_name_arguments(Term, _, _)) :- is_dict(Term).
approximated(current_predicate(Module:_)) :- nonvar(Module), \+ atom(Module).
approximated(source_file_property(File, module(_))) :- var(File).
approximated(absolute_file_name(Spec, _, _)) :- number(Spec).
approximated(Call) :-
    Call =.. [Name|Arguments],
    member(Name-N, [ put_attr-2, del_attr-2, retractall-1, nb_setval-1, b_setval-1, nb_getval-1,
                     b_getval-1, nb_current-1, nb_delete-1, flag-1, get_flag-1, set_flag-1, recorda-1,
                     recordz-1, recorded-1, import_module-1, message_queue_create-1, mutex_create-1,
                     rule-1, nb_linkval-1, thread_send_message-1
                   ]),
    nth1(N, Arguments, Key),
    Key == [].

% A file name that is handed back is not taken to be a list or a number.
approximated(file_name_extension(_, _, Name)) :- number(Name).
approximated(prolog_to_os_filename(Name, Other)) :- member(Given, [Name, Other]), ( is_list(Given) ; number(Given) ).

% A list of one character is not taken to be that character.
approximated(char_type(_, Class)) :- compound(Class), arg(1, Class, Char), is_list(Char).
approximated(code_type(Char, Class)) :- approximated(char_type(Char, Class)).

% A result that is given is compared loosely.
approximated(thread_property(_, Property)) :- compound(Property), arg(1, Property, Flag), integer(Flag).

% Without threads there are no mutexes to look up.
approximated(with_mutex(_, _)) :- current_prolog_flag(threads, false).

% A dict stands for a list of options.
approximated(write_term_to_codes(_, _, Options)) :- is_dict(Options).

% GNU Prolog 1.4.5 counts back past the start of an atom that is too short.
approximated(sub_atom(Atom, _, _, After, _)) :-
    atom(Atom),
    integer(After),
    atom_length(Atom, Length),
    After >= Length.

% A heap that the library has built knows its true size.
approximated(get_from_heap(heap(Node, 0), _, _, _)) :- Node \== nil.
approximated(delete_from_heap(heap(Node, 0), _, _, _)) :- Node \== nil.

% The unused key and value in the leaf of a tree are left unbound.
approximated(list_to_rbtree(_, Tree)) :- nonvar(Tree).
approximated(ord_list_to_rbtree(_, Tree)) :- nonvar(Tree).

%!  disregarded(+Call) is semidet.
%
%   Call may go against its predicate's `runs` lines.

disregarded(not(true)).                   % its plan has no answer
disregarded(Call) :-                      % the result inside a sink is already bound
    ( Call = normalize_space(Sink, _) ; Call = with_output_to(Sink, _) ),
    compound(Sink),
    \+ ( arg(1, Sink, Result), var(Result) ).
disregarded(Call) :-                      % a tree that the library has built has no unbound branch
    member(Call, [min_assoc(Tree, _, _), max_assoc(Tree, _, _), get_from_heap(Tree, _, _, _)]),
    \+ ground(Tree).
disregarded(sort(Keys, _, _, _)) :- compound(Keys), \+ ground(Keys).
disregarded(setarg(N, _, _)) :- N == 0. % these fail before they look at the term
disregarded(nb_setarg(N, _, _)) :- N == 0.
disregarded(with_mutex(_, _)) :- current_prolog_flag(threads, false).

%!  left_out(?Indicator) is nondet.
%
%   A pure predicate that is not called.

left_out(cyclic_term/1).                  % the test passes no cyclic term
left_out(acyclic_term/1).
left_out(bounded_number/3).               % SWI-Prolog can crash when the bounds are given
