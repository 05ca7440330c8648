% A queue is a difference list with a count.

:- module(queues, []).

:- pred queue(?compound).
:- pred queue(?unknown, ?compound).
:- pred list_queue(?list(unknown), ?compound).
:- pred queue_length(?compound, ?integer).
:- pred queue_head(?unknown, ?compound, ?compound).
:- pred queue_last(?unknown, ?compound, ?compound).
:- pred queue_head_list(?list(unknown), ?unknown, ?unknown).
:- pred queue_last_list(?list(unknown), ?unknown, ?unknown).
