safe_number(Text, N) :-
    catch(atom_to_term(Text, N, _), _Error, 0).  % the mistake
