method(Line, M) :- split_string(Line, " ", "", [S|_]), M = S, safe(M).  % the mistake
safe(get).
safe(head).
