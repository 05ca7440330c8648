:- module(pldoc_process, []).

:- pred doc_comment(?unknown, ?unknown, ?unknown, ?unknown).
:- pred doc_file_has_comments(+term).
:- pred is_structured_comment(+term, -list(unknown)).
:- pred comment_modes(+term, -list(unknown)).
