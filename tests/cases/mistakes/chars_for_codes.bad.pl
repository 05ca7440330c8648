vowel(a).
vowel(e).
vowels(Word, Vs) :- atom_codes(Word, [C|_]), vowel(C), Vs = [C].  % the mistake
