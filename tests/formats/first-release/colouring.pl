#show colour/2.
1 { colour(N, C) : hue(C) } 1 :- node(N).
