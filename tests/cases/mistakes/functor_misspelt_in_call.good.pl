area(circle(R), A) :- A is pi * R * R.
area(rect(W, H), A) :- A is W * H.
lawn(A) :- area(rect(3, 4), A).
