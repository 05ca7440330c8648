% Runs jobs with retries, keeps a journal, and undoes the work of a batch that fails.

:- module(job_queue, [main/0, run_batch/2]).

:- meta_predicate with_retries(+, 1), timed(+, 0).

:- dynamic stock/2, journal/2.

reset :-
    retractall(stock(_, _)),
    retractall(journal(_, _)),
    forall(member(Item-Count, [nails-100, planks-8]), assertz(stock(Item, Count))),
    nb_setval(clock, 0).

note(Format, Args) :-
    nb_getval(clock, Now),
    format(atom(Message), Format, Args),
    assertz(journal(Now, Message)).

timed(Ticks, Goal) :-
    setup_call_cleanup(true, once(Goal), advance(Ticks)).

advance(Ticks) :-
    nb_getval(clock, Then),
    Now is Then + Ticks,
    nb_setval(clock, Now).

with_retries(Max, Goal) :-
    between(1, Max, Attempt),
    catch(call(Goal, Attempt),
          busy(Resource),
          (   note("~w is busy on attempt ~d", [Resource, Attempt]),
              fail
          )),
    !.
with_retries(Max, _) :-
    throw(gave_up(Max)).

perform(take(Item, Count), _) :-
    must_be(positive_integer, Count),
    (   retract(stock(Item, Old))
    ->  New is Old - Count,
        assertz(stock(Item, New))
    ;   existence_error(item, Item)
    ),
    (   New < 0
    ->  Missing is -New,
        throw(shortage(Item, Missing))
    ;   note("took ~d ~w", [Count, Item])
    ).
perform(use(Machine, FreeAt), Attempt) :-
    (   Attempt < FreeAt
    ->  throw(busy(Machine))
    ;   note("used the ~a", [Machine])
    ).

run_job(Job) :-
    timed(5, with_retries(3, perform(Job))).

run_batch(Jobs, Outcome) :-
    findall(stock(Item, Count), stock(Item, Count), Saved),
    catch(( maplist(run_job, Jobs),
            length(Jobs, Done),
            Outcome = done(Done)
          ),
          Error,
          ( retractall(stock(_, _)),
            maplist(assertz, Saved),
            Outcome = failed(Error)
          )).

outcome(done(Count)) --> ['~d jobs done'-[Count]].
outcome(failed(Error)) --> ['undone: '-[]], reason(Error).

reason(shortage(Item, Missing)) --> ['~d ~w short'-[Missing, Item]].
reason(gave_up(Tries)) --> ['gave up after ~d tries'-[Tries]].
reason(error(existence_error(item, Item), _)) --> ['we have no ~w'-[Item]].

report(Outcome) :-
    phrase(outcome(Outcome), Lines),
    print_message_lines(user_output, '', Lines).

main :-
    reset,
    Batches = [ [take(nails, 30), use(saw, 2), take(planks, 5)],
                [take(nails, 10), take(planks, 5)],
                [use(lathe, 9)],
                [take(glue, 1)]
              ],
    maplist(run_batch, Batches, Outcomes),
    maplist(report, Outcomes),
    forall(journal(Time, Message), format("~t~d~4| ~w~n", [Time, Message])),
    forall(stock(Item, Count), format("~w: ~d left~n", [Item, Count])).
