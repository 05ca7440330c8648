?- reachable(a, b).
?- reachable(b, c).
