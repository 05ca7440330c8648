% Simulates a multi-teller queue with records, a pure random generator and statistics.

:- use_module(library(record)).
:- use_module(library(option)).

:- record sim(seed=1, clock=0.0, tellers=[], waits=[]).

:- meta_predicate times(+, 2, ?, ?).

times(0, _, S, S) :- !.
times(N, Step, S0, S) :-
    call(Step, S0, S1),
    succ(M, N),
    times(M, Step, S1, S).

uniform(U, S0, S) :-
    sim_seed(S0, Seed0),
    Seed is Seed0 * 48271 mod (1 << 31 - 1),
    U is Seed / 2147483647.0,
    set_seed_of_sim(Seed, S0, S).

exponential(Mean, X) -->
    uniform(U),
    { X is -Mean * log(U) }.

advance(Delta, Now, S0, S) :-
    sim_clock(S0, Then),
    Now is Then + Delta,
    set_clock_of_sim(Now, S0, S).

serve(Now, Duration, S0, S) :-
    sim_tellers(S0, [Free|Others]),
    sim_waits(S0, Waits),
    Wait is max(0.0, Free - Now),
    Busy is Now + Wait + Duration,
    msort([Busy|Others], Tellers),
    set_sim_fields([tellers(Tellers), waits([Wait|Waits])], S0, S).

customer(Gap, Service) -->
    exponential(Gap, Delta),
    advance(Delta, Now),
    exponential(Service, Duration),
    serve(Now, Duration).

simulate(Count, Waits, Options) :-
    must_be(positive_integer, Count),
    option(customers(N), Options, 200),
    option(gap(Gap), Options, 1.0),
    option(service(Service), Options, 1.8),
    length(Tellers, Count),
    maplist(=(0.0), Tellers),
    make_sim([seed(20240229), tellers(Tellers)], S0),
    times(N, customer(Gap, Service), S0, S),
    sim_waits(S, Waits).

describe(Xs, stats(Mean, P90, Max)) :-
    msort(Xs, Sorted),
    length(Sorted, N),
    sum_list(Sorted, Sum),
    Mean is Sum / N,
    Rank is ceiling(0.9 * N),
    nth1(Rank, Sorted, P90),
    last(Sorted, Max).

main :-
    format("tellers~t~w~16|~t~w~24|~t~w~32|~n", [mean, p90, max]),
    forall(between(2, 4, Count),
           ( simulate(Count, Waits, [customers(300)]),
             describe(Waits, Stats),
             Stats =.. [_|Columns],
             format("~d~t~2f~16|~t~2f~24|~t~2f~32|~n", [Count|Columns]) )).
