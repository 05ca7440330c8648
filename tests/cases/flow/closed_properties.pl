% SWI-Prolog raises on a property that streams do not have.
named(Stream, Name) :- stream_property(Stream, alias(Name)).
misnamed(Stream, Name) :- stream_property(Stream, alais(Name)).  %~ error type-mismatch
