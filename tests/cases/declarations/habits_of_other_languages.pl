% Each gets one error that says how it is written here.
:- type colour = red ; green.                       %~ error bad-declaration
:- type name = atom.                                %~ error bad-declaration
:- pred size(in).                                   %~ error unknown-type
size(_).
