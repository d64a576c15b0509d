* LOMAX on 5 vertices and 5 edges. Key: Kay. Budget: 1.
* The tight formulation, after presolve. The optimum is the key's load.
* Sets evaluated to build it: 2. It holds for this budget alone.
* Not for editing: presolve has left out sets that a row of your own could make
* the best.
* To add rows, emit the model with --presolve=false.
NAME          lomax
OBJSENSE
    MAX
ROWS
 N  obj
 L  R1
 L  R2
 L  R3
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    C1        R1        1              R2        -1
    MARKER    'MARKER'                 'INTEND'
    C2        obj       0
    C3        obj       3
    C3        R2        1
    C4        obj       1
    C4        R3        1
RHS
    RHS       R1        1
    RHS       R3        1
BOUNDS
 UP BND       C1        1
 FX BND       C2        8877095
 UP BND       C3        1
 UP BND       C4        1
ENDATA
