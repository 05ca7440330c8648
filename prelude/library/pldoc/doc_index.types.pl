:- module(pldoc_index, []).

:- pred doc_file_href(+atomic, -atom).
