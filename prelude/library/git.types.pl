:- module(git, []).

:- pred git(+list(term), +options(unknown)).
:- pred git_process_output(+list(term), pred(+stream_handle), +options(unknown)).
:- pred git_open_file(+file_spec, +atomic, +atomic, -stream_handle).
:- pred is_git_directory(+file_spec).

:- pred git_describe(-atom, +options(unknown)).
:- pred git_hash(-atom, +options(unknown)).
:- pred git_remote_url(+term, -atom, +options(unknown)).
:- pred git_default_branch(-atom, +options(unknown)).
:- pred git_branches(-list(atom), +options(unknown)).
:- pred git_remote_branches(+term, -list(atom)).
:- pred git_tags_on_branch(+file_spec, +term, -list(atom)).
:- pred git_ls_remote(+term, -list(pair(atom, atom)), +options(unknown)).
:- pred git_ls_tree(-list(compound), +options(unknown)).

:- pred git_shortlog(+file_spec, -list(compound), +options(unknown)).
:- pred git_log_data(?atom, ?compound, ?unknown).
:- pred git_show(+file_spec, +term, -unknown, +options(unknown)).
:- pred git_commit_data(?atom, ?compound, ?unknown).
