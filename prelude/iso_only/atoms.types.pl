% In standard Prolog the empty list is an atom.

:- func [] -> atom.
