check :- catch(throw(42), N, N > 41), catch(throw([a]), [_], true), catch(throw(error(mine, 3)), error(mine, C), C > 2),
    catch(type_error(my_type, 1), error(type_error(T, _), _), atom(T)), catch(existence_error(f(x), 1), _, true).
