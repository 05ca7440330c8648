:- type city ---> rome ; oslo.
:- pred capital(city).
capital(rome).
:- op(700, xfx, near).
