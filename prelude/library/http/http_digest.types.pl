:- module(http_digest, []).

:- pred http_digest_challenge(+any_text, +options(unknown))// .
:- pred http_parse_digest_challenge(+any_text, -list(compound)).
:- pred http_digest_response(+term, +atomic, +atomic, -unknown, +options(unknown)).
:- pred http_digest_password_hash(+atomic, +atomic, +atomic, -atom).
:- runs(http_digest_password_hash(@+, @+, @+, --) is det).
