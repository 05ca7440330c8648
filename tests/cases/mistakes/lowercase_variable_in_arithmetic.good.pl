circle_area(Radius, Area) :- Radius > 0, Area is pi * Radius ** 2.
