check :- engine_create(X, member(X, [1, [a]]), E), engine_next(E, N), N > 0, engine_next(E, L), length(L, 1),
    message_queue_create(Q), thread_create(thread_send_message(Q, hi(1)), Id, []), thread_get_message(Q, hi(K)), K > 0,
    thread_join(Id, Status), Status == true.
