noun(cat) --> [cat].
sentence(s(N)) --> [the], noun, { atom(N) }.  % the mistake
