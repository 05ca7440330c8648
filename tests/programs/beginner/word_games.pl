% Playing with words and strings

vowel(a). vowel(e). vowel(i). vowel(o). vowel(u).

count_vowels(Word, N) :-
    atom_chars(Word, Chars),
    count_vowels_in(Chars, N).

count_vowels_in([], 0).
count_vowels_in([C|Cs], N) :-
    vowel(C),
    count_vowels_in(Cs, M),
    N is M + 1.
count_vowels_in([C|Cs], N) :-
    \+ vowel(C),
    count_vowels_in(Cs, N).

anagram(A, B) :-
    atom_chars(A, CharsA),
    atom_chars(B, CharsB),
    msort(CharsA, Sorted),
    msort(CharsB, Sorted).

capitalise(Word, Result) :-
    sub_atom(Word, 0, 1, After, First),
    sub_atom(Word, 1, After, 0, Rest),
    upcase_atom(First, Upper),
    atom_concat(Upper, Rest, Result).

pig_latin(Word, Pig) :-
    atom_chars(Word, [First|Rest]),
    (   vowel(First)
    ->  atom_concat(Word, way, Pig)
    ;   append(Rest, [First, a, y], Chars),
        atom_chars(Pig, Chars)
    ).

% Caesar cipher, small letters only
shift(Key, Code, New) :-
    Code >= 97, Code =< 122, !,
    New is (Code - 97 + Key) mod 26 + 97.
shift(_, Code, Code).

shift_all(_, [], []).
shift_all(Key, [C|Cs], [D|Ds]) :-
    shift(Key, C, D),
    shift_all(Key, Cs, Ds).

encrypt(Text, Key, Secret) :-
    string_codes(Text, Codes),
    shift_all(Key, Codes, Shifted),
    string_codes(Secret, Shifted).

decrypt(Secret, Key, Text) :-
    Back is 26 - Key,
    encrypt(Secret, Back, Text).

longest([W], W).
longest([W|Ws], Best) :-
    longest(Ws, Other),
    string_length(W, L1),
    string_length(Other, L2),
    ( L1 >= L2 -> Best = W ; Best = Other ).

main :-
    count_vowels(education, N),
    format("education has ~d vowels~n", [N]),
    ( anagram(listen, silent) -> writeln(yes) ; writeln(no) ),
    capitalise(prolog, Name), writeln(Name),
    maplist(pig_latin, [apple, string], Pigs), writeln(Pigs),
    encrypt("attack at dawn", 3, Secret),
    decrypt(Secret, 3, Plain),
    format("~s means ~s~n", [Secret, Plain]),
    split_string("the quickest brown fox", " ", "", Words),
    longest(Words, Longest),
    string_concat("longest: ", Longest, Line),
    writeln(Line).
