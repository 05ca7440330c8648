% Encrypts and cracks messages with the Caesar cipher and checks for palindromes.

is_small(C) :- C >= 97, C =< 122.
is_big(C) :- C >= 65, C =< 90.

shift_code(C, K, D) :-
    is_small(C), !,
    D is (C - 97 + K) mod 26 + 97.
shift_code(C, K, D) :-
    is_big(C), !,
    D is (C - 65 + K) mod 26 + 65.
shift_code(C, _, C).

shift_all([], _, []).
shift_all([C|Cs], K, [D|Ds]) :-
    shift_code(C, K, D),
    shift_all(Cs, K, Ds).

encrypt(Text, Key, Secret) :-
    atom_codes(Text, Codes),
    shift_all(Codes, Key, Shifted),
    atom_codes(Secret, Shifted).

decrypt(Secret, Key, Text) :-
    Back is 26 - Key,
    encrypt(Secret, Back, Text).

common_word(the).
common_word(and).
common_word(at).

crack(Secret, Key, Text) :-
    between(1, 25, Key),
    decrypt(Secret, Key, Text),
    atomic_list_concat(Words, ' ', Text),
    member(W, Words),
    common_word(W), !.

only_letters([], []).
only_letters([C|Cs], [C|Ls]) :-
    char_type(C, alpha), !,
    only_letters(Cs, Ls).
only_letters([_|Cs], Ls) :-
    only_letters(Cs, Ls).

rev([], Acc, Acc).
rev([H|T], Acc, R) :- rev(T, [H|Acc], R).

palindrome(Text) :-
    downcase_atom(Text, Lower),
    atom_chars(Lower, Chars),
    only_letters(Chars, Letters),
    rev(Letters, [], Letters).

test_palindrome(Text) :-
    write(Text),
    (   palindrome(Text)
    ->  write(' is a palindrome')
    ;   write(' is not a palindrome')
    ),
    nl.

main :-
    encrypt('Meet me behind the Library!', 7, Secret),
    writeln(Secret),
    crack(Secret, Key, Text),
    format("Key ~d gives: ~a~n", [Key, Text]),
    test_palindrome('Never odd or even'),
    test_palindrome('Prolog is fun').
