% A small web service: a page and a JSON interface over a persistent stock list. The types of
% stock/2 and of the setting come from their own directives, and the handlers and \Nonterminals
% are checked as calls. main/0 serves on the loopback interface, visits itself and stops.

:- module(web_service, [main/0]).

:- use_module(library(poterm)).
:- use_module(library(http/html_write)).
:- use_module(library(http/http_client)).
:- use_module(library(http/http_dispatch)).
:- use_module(library(http/http_json)).
:- use_module(library(http/http_parameters)).
:- use_module(library(http/thread_httpd)).
:- use_module(library(persistency)).
:- use_module(library(settings)).

:- setting(low_stock, nonneg, 3, "Counts below this are marked").

:- persistent stock(item:atom, count:nonneg).

:- http_handler(root(.), stock_page, [method(get)]).
:- http_handler(root(deliveries), delivery, [method(post)]).

:- pred stock_page(+list(compound)) is det.
stock_page(_Request) :-
    findall(Item-Count, stock(Item, Count), Rows),
    reply_html_page(title('Stock'), table([tr([th('Item'), th('Count')]) | \rows(Rows)])).

:- pred rows(+list(pair(atom, integer)))// is det.
rows([]) --> [].
rows([Item-Count|Rows]) -->
    { level(Count, Level) },
    html(tr(class(Level), [td(Item), td('~D'-[Count])])),
    rows(Rows).

:- type level ---> low ; enough.

:- pred level(+integer, -level) is det.
level(Count, Level) :-
    setting(low_stock, Least),
    (   Count < Least
    ->  Level = low
    ;   Level = enough
    ).

:- pred delivery(+list(compound)) is det.
delivery(Request) :-
    http_parameters(Request, [item(Item, [atom]), count(Count, [nonneg])]),
    with_mutex(stock, deliver(Item, Count, Total)),
    reply_json_dict(_{item: Item, count: Total}).

:- pred deliver(+atom, +nonneg, -integer) is det.
deliver(Item, Count, Total) :-
    (   retract_stock(Item, Before)
    ->  Total is Before + Count
    ;   Total = Count
    ),
    assert_stock(Item, Total).

:- pred visit(+integer) is semidet.
visit(Port) :-
    Server = [host('127.0.0.1'), port(Port)],
    forall(member(Item-Count, [nails-40, saws-1, nails-2]),
           ( http_post([path('/deliveries')|Server], form([item=Item, count=Count]), Reply,
                       [json_object(dict), bypass_proxy(true)]),
             get_dict(count, Reply, Total),
             format("~w: ~d~n", [Item, Total])
           )),
    http_get([path(/)|Server], Page, [to(string), bypass_proxy(true)]),
    sub_string(Page, _, _, _, "<tr class=\"low\"><td>saws</td>").

:- pred main is semidet.
main :-
    tmp_file(stock, File),
    db_attach(File, []),
    setup_call_cleanup(http_server(http_dispatch, [port('127.0.0.1':Port), silent(true)]),
                       once(visit(Port)),
                       http_stop_server('127.0.0.1':Port, [])).
