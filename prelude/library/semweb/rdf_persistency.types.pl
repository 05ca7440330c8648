:- module(rdf_persistency, []).

:- pred rdf_attach_db(+file_spec, +options(unknown)).
:- pred rdf_detach_db.
:- pred rdf_current_db(?atomic).
:- pred rdf_persistency(+atom, +boolean).
:- pred rdf_persistency_property(?compound).
:- pred rdf_flush_journals(+options(unknown)).

:- pred rdf_journal_file(?atomic>>atom, ?atomic>>atom).
:- pred rdf_snapshot_file(?atomic>>atom, ?atomic>>atom).
:- pred rdf_db_to_file(?atomic>>atom, ?atomic>>atom).
