% A class hierarchy. A square is both a rectangle and a rhombus, so whatever takes either takes it.
%
%     shape ─┬─ round
%            └─ polygon ─┬─ triangle
%                        ├─ rectangle ─┬─ square
%                        └─ rhombus ───┘

:- use_module(library(poterm)).

:- type shape.
:- type round ---> circle(number) ; ring(number, number).       % outer and inner radius
:- type polygon.
:- type triangle ---> triangle(number, number, number).
:- type rectangle ---> rectangle(number, number).
:- type rhombus ---> rhombus(number, number).                   % side and angle
:- type square ---> square(number).

:- subtype round =< shape.
:- subtype polygon =< shape.
:- subtype triangle =< polygon.
:- subtype rectangle =< polygon.
:- subtype rhombus =< polygon.
:- subtype square =< rectangle.
:- subtype square =< rhombus.

:- type colour ---> red ; green ; blue.
:- type painted(S) ---> painted(colour, S).

:- pred dimensions(+rectangle, -number, -number) is det.
:- pred dimensions(+shape, -number, -number) is semidet.
dimensions(rectangle(Width, Height), Width, Height).
dimensions(square(Side), Side, Side).

:- pred side_and_angle(+rhombus, -number, -number) is det.
side_and_angle(rhombus(Side, Angle), Side, Angle).
side_and_angle(square(Side), Side, Angle) :-
    Angle is pi / 2.

:- pred radii(+round, -number, -number) is det.
:- pred radii(+shape, -number, -number) is semidet.
radii(circle(Radius), Radius, 0).
radii(ring(Outer, Inner), Outer, Inner).

:- pred sides(+polygon, -list(number)) is det.
:- pred sides(+shape, -list(number)) is semidet.
sides(triangle(A, B, C), [A, B, C]).
sides(rectangle(Width, Height), [Width, Height, Width, Height]).
sides(rhombus(Side, _), [Side, Side, Side, Side]).
sides(square(Side), [Side, Side, Side, Side]).

:- pred perimeter(+shape, -number) is det.
perimeter(Round, Length) :-
    radii(Round, Outer, Inner),
    Length is 2 * pi * (Outer + Inner).
perimeter(Polygon, Length) :-
    sides(Polygon, Sides),
    sum_list(Sides, Length).

:- pred area(+shape, -number) is det.
area(Round, Area) :-
    radii(Round, Outer, Inner),
    Area is pi * (Outer * Outer - Inner * Inner).
area(Rectangle, Area) :-
    dimensions(Rectangle, Width, Height),
    Area is Width * Height.
area(rhombus(Side, Angle), Area) :-
    Area is Side * Side * sin(Angle).
area(triangle(A, B, C), Area) :-
    Half is (A + B + C) / 2,
    Area is sqrt(Half * (Half - A) * (Half - B) * (Half - C)).

:- pred diagonal(+rectangle, -float) is det.
diagonal(Rectangle, Length) :-
    dimensions(Rectangle, Width, Height),
    Length is sqrt(Width * Width + Height * Height).

:- pred incircle(+rhombus, -round) is det.
incircle(Rhombus, circle(Radius)) :-
    side_and_angle(Rhombus, Side, Angle),
    Radius is Side * sin(Angle) / 2.

:- pred both_circles(+square, -round, -round) is det.
both_circles(Square, Inside, circle(Radius)) :-
    incircle(Square, Inside),
    diagonal(Square, Diameter),
    Radius is Diameter / 2.

:- pred paint(+colour, +S, -painted(S)) is det.
paint(Colour, Shape, painted(Colour, Shape)).

:- pred paint_needed(+list(painted(shape)), +colour, -number) is det.
paint_needed(Drawing, Colour, Total) :-
    findall(Area, ( member(painted(Colour, Shape), Drawing), area(Shape, Area) ), Areas),
    sum_list(Areas, Total).

:- pred tiles(-list(polygon)) is det.
tiles([triangle(3, 4, 5), rectangle(2, 3), square(2)]).

:- pred drawing(-list(painted(shape))) is det.
drawing([painted(blue, Inside), painted(green, Outside)|Tiles]) :-
    both_circles(square(2), Inside, Outside),
    tiles(Polygons),
    maplist(paint(red), Polygons, Tiles).

:- pred main is semidet.
main :-
    drawing(Drawing),
    paint_needed(Drawing, red, Red),
    Red =:= 16,
    forall(member(painted(Colour, Shape), Drawing),
           (   perimeter(Shape, Length),
               format("~w ~w, ~2f around~n", [Colour, Shape, Length])
           )).
