:- use_package(assertions).  %~ warning other-language
:- doc(title, "Lists").
