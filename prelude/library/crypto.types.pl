:- module(crypto, []).

:- type crypto_options == options(unknown).

% Hashes

:- pred crypto_data_hash(+any_text, -atom, +crypto_options).
:- pred crypto_file_hash(+file_spec, -atom, +crypto_options).
:- runs(crypto_data_hash(@+, --, ?) is det).
:- runs(crypto_file_hash(@+, --, ?) is det).

:- pred crypto_context_new(-blob, +crypto_options).
:- pred crypto_data_context(+any_text, +blob, -blob).
:- pred crypto_context_hash(+blob, -atom).
:- pred crypto_open_hash_stream(+stream, -stream_handle, +crypto_options).
:- pred crypto_stream_hash(+stream, -atom).

:- pred crypto_password_hash(+any_text, ?any_text>>atom).
:- pred crypto_password_hash(+any_text, -atom, +crypto_options).
:- pred crypto_data_hkdf(+any_text, +integer, -list(byte), +crypto_options).

:- pred crypto_n_random_bytes(+integer, -list(byte)).
:- runs(crypto_n_random_bytes(@+, --) is det).
:- pred hex_bytes(?any_text>>atom, ?list(integer)>>list(byte)).
:- runs(hex_bytes(++, --)).
:- runs(hex_bytes(--, ++)).

% Ciphers and signatures

:- pred crypto_data_encrypt(+any_text, +any_text, +any_text, +any_text, -string, +crypto_options).
:- pred crypto_data_decrypt(+any_text, +any_text, +any_text, +any_text, -string, +crypto_options).

:- pred rsa_public_encrypt(+compound, +any_text, -string, +crypto_options).
:- pred rsa_public_decrypt(+compound, +any_text, -string, +crypto_options).
:- pred rsa_private_encrypt(+compound, +any_text, -string, +crypto_options).
:- pred rsa_private_decrypt(+compound, +any_text, -string, +crypto_options).
:- pred rsa_sign(+compound, +any_text, -any_text, +crypto_options).
:- pred rsa_verify(+compound, +any_text, +any_text, +crypto_options).
:- pred ecdsa_sign(+compound, +any_text, -any_text, +crypto_options).
:- pred ecdsa_verify(+compound, +any_text, +any_text, +crypto_options).

% Numbers and curves

:- pred crypto_generate_prime(+integer, -integer, +crypto_options).
:- pred crypto_is_prime(+integer, +crypto_options).
:- pred crypto_modular_inverse(+integer, +integer, -integer).
:- pred crypto_name_curve(+any_text, -blob).
:- pred crypto_curve_order(+blob, -integer).
:- pred crypto_curve_generator(+blob, -compound(point(integer, integer))).
:- pred crypto_curve_scalar_mult(+blob, +integer, +compound(point(integer, integer)), -compound(point(integer, integer))).
