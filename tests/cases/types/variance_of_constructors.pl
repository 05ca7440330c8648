:- type wrong(-T) ---> wrong(list(T)).  %~ error bad-variance
:- type cell(?_).
:- type holder(+T) ---> holder(cell(T)).  %~ error bad-variance
:- type out(+_).
:- func make(pred(T)) -> out(T).  %~ error bad-variance
