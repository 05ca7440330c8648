% The hook mime:mime_extension/2 may give a type in any form.

:- module(mimetype, []).

:- pred file_mime_type(+any_text, -unknown).
:- pred file_content_type(+any_text, -atom).
:- pred file_content_type(+any_text, ?unknown, -atom).
:- runs(file_mime_type(@+, -)).
