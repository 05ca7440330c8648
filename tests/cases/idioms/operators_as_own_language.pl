:- op(700, xfx, in).
:- op(200, xfy, of).
X in box(X).
size of box(_).
check :- a in box(a), What of box(1), What == size.
