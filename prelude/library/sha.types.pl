:- module(crypto_hash, []).

:- type sha_algorithm == oneof([sha1, sha224, sha256, sha384, sha512]).
:- type sha_option ---> algorithm(sha_algorithm) ; encoding(oneof([utf8, octet])).
:- extensible(sha_option/0).

:- pred sha_hash(+any_text, -list(byte), +list(sha_option)).
:- runs(sha_hash(++, --, @+) is det).
:- pred sha_new_ctx(-unknown, +list(sha_option)).
:- pred sha_hash_ctx(+term, +any_text, -unknown, -list(byte)).
:- pred hmac_sha(+any_text, +any_text, -list(byte), +list(sha_option)).
:- pred hash_atom(+list(integer), -atom).
:- roles(hash_atom(loose, loose)).
:- runs(hash_atom(++, --) is det).
:- runs(hash_atom(?, --)).
:- pred file_sha1(+file_spec, -atom).

:- pure([sha_hash/3, hash_atom/2]).
