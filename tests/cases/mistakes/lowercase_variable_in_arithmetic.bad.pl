circle_area(Radius, Area) :- Radius > 0, Area is pi * radius ** 2.  % the mistake
