at_comment(In) :-
    peek_char(In, C),
    C == 0'%.  % the mistake
