safe_number(Text, N) :-
    catch(atom_to_term(Text, N, _), N = 0, _Error, fail).  % the mistake
