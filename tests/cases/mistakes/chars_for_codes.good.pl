vowel(a).
vowel(e).
vowels(Word, Vs) :- atom_chars(Word, [C|_]), vowel(C), Vs = [C].
