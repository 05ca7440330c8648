noun(cat) --> [cat].
sentence(s(N)) --> [the], noun(N), { atom(N) }.
