% Parses web server log lines into dicts and summarises the traffic as JSON.

:- use_module(library(dcg/basics)).
:- use_module(library(http/json)).
:- use_module(library(solution_sequences)).

sample("ann [10:02:11] \"GET /index.html\" 200 5120").
sample("bob [10:02:15] \"GET /logo.png\" 304 -").
sample("ann [10:47:03] \"POST /cart\" 201 88").
sample("log rotated").
sample("cyd [11:00:40] \"GET /index.html\" 200 5120").
sample("bob [11:09:59] \"GET /old\" 404 312").

entry(hit{user:User, time:Time, method:Method, path:Path,
          status:Status, bytes:Bytes}) -->
    token(` `, User), " [", clock(Time), "] \"",
    token(` `, Method), white, token(`"`, Path), "\" ",
    integer(Status), white, size(Bytes).

token(Stop, Atom) -->
    string_without(Stop, Codes),
    { atom_codes(Atom, Codes) }.

clock(time(H, M, S)) -->
    integer(H), ":", integer(M), ":", integer(S).

size(0) --> "-", !.
size(N) --> integer(N).

parse_line(Line, Hit) :-
    string_codes(Line, Codes),
    phrase(entry(Hit), Codes).

failed(Hit) :-
    Hit.status >= 400.

count_hour(Hit, Counts0, Counts) :-
    time(H, _, _) = Hit.time,
    format(atom(Hour), "~d:00", [H]),
    N is Counts0.get(Hour, 0) + 1,
    Counts = Counts0.put(Hour, N).

user_bytes(Hits, User, Total) :-
    aggregate(sum(B), hit_bytes(Hits, User, B), Total).

hit_bytes(Hits, User, Bytes) :-
    member(Hit, Hits),
    _{user:User, bytes:Bytes} :< Hit.

summary(Hits, _{hours:Hours, top:Top, broken:Broken}) :-
    foldl(count_hour, Hits, _{}, Hours),
    findall(_{user:U, bytes:B},
            limit(2, order_by([desc(B)], user_bytes(Hits, U, B))),
            Top),
    include(failed, Hits, Failures),
    maplist(get_dict(path), Failures, Broken).

main :-
    findall(L, sample(L), Lines),
    convlist(parse_line, Lines, Hits),
    summary(Hits, Summary),
    length(Lines, Read),
    length(Hits, Parsed),
    Skipped is Read - Parsed,
    json_write_dict(current_output, Summary.put(skipped, Skipped)),
    nl.
