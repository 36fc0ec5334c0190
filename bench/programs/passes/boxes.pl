% Boxes with sides in order whose volume is a multiple of their surface, with every test at the end.

box(Max, [Length, Width, Height]) :-
    between(1, Max, Length), between(1, Max, Width), between(1, Max, Height),
    Length >= 3 * Width,
    Width >= Height,
    Length * Width * Height mod (2 * (Length * Width + Width * Height + Height * Length)) =:= 0.
