% A setting has the type that setting/4 gives it, under its plain name only in its own module.
:- module(server, [address/1]).
:- use_module(library(settings)).

:- setting(port, nonneg, 8080, "The port to listen on").
:- setting(hosts, list(atom), [localhost], "Who may connect").
:- setting(mail:port, oneof([smtp, submission]), smtp, "The service to send by").
:- setting(extra, any, none, "Anything").

address(Host:Next) :- setting(hosts, [Host|_]), setting(port, Port), Next is Port + 1.
service(Length) :- setting(mail:port, Service), atom_length(Service, Length).
extra(N) :- setting(extra, Extra), length(Extra, N).
any_setting(Name, N) :- setting(Name, Value), length(Value, N).
move :- set_setting(port, 8081).

port_as_list(Port) :- setting(port, Ports), member(Port, Ports).            %~ warning never-succeeds
host_as_atom :- setting(server:hosts, Hosts), Hosts == localhost.           %~ warning never-succeeds
port_as_text :- set_setting(port, '8081').                                  %~ warning never-succeeds
