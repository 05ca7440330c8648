% The checker itself types the predicates that persistent/1 generates.

:- module(persistency, []).

:- pred persistent(+callable).
:- pred current_persistent_predicate(?compound).

:- pred db_attach(+file_spec, +options(unknown)).
:- pred db_attached(?file_spec).
:- pred db_detach.
:- pred db_sync(?term).
:- pred db_sync_all(+(oneof([reload, gc, close]) \/ compound(gc(term)))).
:- runs(db_sync_all(+)).
