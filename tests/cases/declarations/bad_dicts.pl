% The keys of a dict type are different, and each has a type.
:- trust_pred twice(dict([a:atom, a:integer])).     %~ error bad-declaration
:- trust_pred keyless(dict([atom])).                %~ error bad-declaration
