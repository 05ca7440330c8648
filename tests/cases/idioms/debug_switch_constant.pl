verbose(false).
mode(production).
log(M) :- ( verbose(true) -> writeln(M) ; true ).
port(P) :- ( mode(development) -> P = 8080 ; P = 80 ).
check :- log(hi), port(80).
