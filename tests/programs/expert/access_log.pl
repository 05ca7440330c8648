% Reads a web server's log from a stream and prints figures about it.

:- use_module(library(aggregate)).
:- use_module(library(dcg/basics)).
:- use_module(library(readutil)).
:- use_module(library(solution_sequences)).

:- dynamic hit/4.

sample("09:14:02 GET /index.html 200 5120
09:14:09 GET /logo.png 200 20480
09:47:30 POST /login 302 0
not a log line
10:02:11 GET /index.html 200 5120
10:05:45 GET /old.html 404 -
").

entry(hit(Seconds, request(Method, Path), Status, Bytes)) -->
    clock(Seconds), " ",
    nonblanks(MethodCodes), " ",
    nonblanks(PathCodes), " ",
    integer(Status), " ",
    size(Bytes),
    { atom_codes(Upper, MethodCodes),
      downcase_atom(Upper, Method),
      atom_codes(Path, PathCodes)
    }.

clock(Seconds) -->
    integer(H), ":", integer(M), ":", integer(S),
    { Seconds is (H * 60 + M) * 60 + S }.

size(0) --> "-", !.
size(Bytes) --> integer(Bytes).

load(Stream, Skipped) :-
    read_line_to_codes(Stream, Line),
    load(Line, Stream, 1, Skipped).

load(end_of_file, _, _, []) :- !.
load(Line, Stream, Number, Skipped) :-
    (   phrase(entry(Hit), Line)
    ->  assertz(Hit),
        Skipped = Rest
    ;   Skipped = [Number|Rest]
    ),
    read_line_to_codes(Stream, Next),
    Number1 is Number + 1,
    load(Next, Stream, Number1, Rest).

status_class(Status, Class) :-
    Hundreds is Status // 100,
    nth1(Hundreds, [info, success, redirect, client_error, server_error], Class).

busiest(Limit, Path, Count) :-
    limit(Limit, order_by([desc(Count), asc(Path)], path_count(Path, Count))).

path_count(Path, Count) :-
    distinct(Path, hit(_, request(_, Path), _, _)),
    aggregate_all(count, hit(_, request(_, Path), _, _), Count).

bytes_by_extension(Totals) :-
    findall(Extension-Bytes,
            (   hit(_, request(get, Path), _, Bytes),
                file_name_extension(_, Extension, Path)
            ),
            Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    pairs_keys_values(Groups, Extensions, Lists),
    maplist(sum_list, Lists, Sums),
    pairs_keys_values(Totals, Extensions, Sums).

main :-
    sample(Text),
    setup_call_cleanup(open_string(Text, Stream), load(Stream, Skipped), close(Stream)),
    format("skipped lines: ~w~n", [Skipped]),
    forall(busiest(2, Path, Count), format("~a~t~16|~d~n", [Path, Count])),
    setof(Class, T^R^S^B^(hit(T, R, S, B), status_class(S, Class)), Classes),
    writeln(Classes),
    bytes_by_extension(Totals),
    forall(member(Extension-Bytes, Totals), format("~w: ~D bytes~n", [Extension, Bytes])),
    aggregate_all(max(Time) - min(Time), hit(Time, _, _, _), Last - First),
    Minutes is (Last - First) / 60,
    format("over ~1f minutes~n", [Minutes]).
