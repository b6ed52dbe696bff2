(A 20 mm square with round corners, 0.5 mm deep. About a minute.)
(Zero: X and Y at the lower left corner of the square, Z on top of the stock.)
G21 G90 G17 (millimetres, absolute positions, XY plane)
G0 Z3 (lift before moving across)
M3 S300 (start the spindle)
G0 X4 Y0
G1 Z-0.5 F60 (plunge slowly)
G1 X16 F200
G3 X20 Y4 I0 J4 (I and J go from the start of the arc to its centre)
G1 Y16
G3 X16 Y20 I-4 J0
G1 X4
G3 X0 Y16 R4 (R gives the same kind of arc by its radius)
G1 Y4
G3 X4 Y0 R4
G0 Z3
M5 (stop the spindle)
G0 X0 Y0
M2 (end of the program)
