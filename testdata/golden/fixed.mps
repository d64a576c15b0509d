* LOMAX on 5 vertices and 5 edges. Key: Kay. Budget: 1.
* The tight formulation. The optimum is the key's load.
* Rows and columns may be added: the model is exact for every set.
* r_NAME is 1 where a vertex is removed.
* r_ZoONeilV4 removes Zoë O'Neil
* The right-hand side of the row budget is the budget, and may be changed.
* The column load is a lower estimate of the set's load, and exact where the
* objective pushes it up.
* So load >= 50 asks for a load of 50, but load <= 50 rules out no set.
NAME          lomax
OBJSENSE
    MAX
ROWS
 N  obj
 L  R1
 L  R2
 L  R3
 L  R4
 L  R5
 L  R6
 E  R7
 L  R8
 L  R9
 L  R10
 L  R11
 L  R12
 L  R13
 L  R14
 E  R15
 L  R16
 L  R17
 L  R18
 L  R19
 L  R20
 L  R21
 L  R22
 L  R23
 L  R24
 L  R25
 L  R26
 L  R27
 E  R28
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    C1        R1        1              R3        1
    C2        R1        1              R4        1
    C2        R24       -1
    C3        R1        2              R2        1
    MARKER    'MARKER'                 'INTEND'
    C4        obj       0
    C5        R2        1              R20       -1
    C6        R5        -1             R8        -1
    C6        R9        -1             R16       -1
    C6        R21       -1
    C7        R3        1              R6        -1
    C7        R8        -1             R11       -1
    C7        R18       -1             R25       -1
    C8        R4        1              R7        1
    C8        R8        1              R10       -1
    C8        R23       -1             R27       -1
    C9        R5        1              R7        -1
    C10       R6        1              R7        -1
    MARKER    'MARKER'                 'INTORG'
    C11       R9        1              R10       1
    C11       R11       1              R12       -1
    C11       R13       -1             R14       -1
    C11       R15       -2             R17       -1
    C11       R22       -1             R26       -1
    MARKER    'MARKER'                 'INTEND'
    C12       R12       1              R15       1
    C13       R13       1              R14       1
    C13       R15       1
    C14       obj       1
    C14       R16       1              R18       1
    C14       R19       -1             R24       1
    C14       R28       1
    C15       obj       1
    C15       R16       1              R17       1
    C15       R18       1              R28       1
    C16       obj       3
    C16       R19       1              R20       1
    C16       R28       3
    C17       R21       1              R22       1
    C17       R23       1
    C18       R25       1              R26       1
    C18       R27       1
    C19       R28       -1
RHS
    RHS       R1        1
    RHS       R2        1
    RHS       R3        1
    RHS       R4        1
BOUNDS
 UP BND       C1        1
 UP BND       C2        1
 UP BND       C3        1
 FX BND       C4        239201
 UP BND       C5        1
 UP BND       C6        1
 UP BND       C7        1
 UP BND       C8        1
 UP BND       C9        1
 UP BND       C10       1
 UP BND       C11       1
 UP BND       C12       1
 UP BND       C13       1
 UP BND       C14       1
 UP BND       C15       1
 UP BND       C16       1
 UP BND       C17       1
 UP BND       C18       1
 FR BND       C19
ENDATA
