* LOMAX on 5 vertices and 5 edges. Key: Kay. Budget: 1.
* The tight formulation, after presolve. The optimum is the key's load.
* Not for editing: presolve has left out sets that a row of your own could make
* the best.
* To add rows, emit the model with --presolve=false.
NAME          lomax
OBJSENSE
    MAX
ROWS
 N  obj
 L  R1
 E  R2
 E  R3
 E  R4
 L  R5
 L  R6
 E  R7
 E  R8
 E  R9
 L  R10
 L  R11
 L  R12
 L  R13
 L  R14
 L  R15
 L  R16
 L  R17
 L  R18
 L  R19
 L  R20
 L  R21
 E  R22
 E  R23
 E  R24
 L  R25
 L  R26
 L  R27
 L  R28
 L  R29
 L  R30
 E  R31
 E  R32
 E  R33
 L  R34
 L  R35
 L  R36
 L  R37
 L  R38
 L  R39
 L  R40
 L  R41
 L  R42
 L  R43
 L  R44
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    C1        R1        1              R5        1
    C1        R10       1              R12       -1
    C1        R14       -1             R25       1
    C1        R34       1              R36       -1
    C1        R38       -1             R41       -1
    C1        R42       1
    MARKER    'MARKER'                 'INTEND'
    C2        obj       0
    C3        obj       3
    C3        R6        1              R11       1
    C3        R15       1
    C4        R2        -1             R6        -1
    C4        R16       -1
    C5        R2        1              R4        -1
    C5        R5        1
    C6        R3        -1             R4        1
    C7        R3        1              R4        -1
    C7        R5        1
    C8        R2        1
    C9        R3        1
    C10       R8        -1             R11       -1
    C10       R17       -1
    C11       R7        1              R9        -1
    C11       R10       1
    C12       R7        -1             R9        1
    C13       R8        1              R9        -1
    C13       R10       1
    C14       R7        1
    C15       R8        1
    C16       R13       1              R14       -1
    C16       R15       -1             R26       -1
    C16       R35       -1
    C17       R12       1              R13       -1
    C17       R14       1
    C18       obj       1
    C18       R16       1              R17       1
    C18       R26       1              R35       1
    C18       R39       1
    C19       R18       -1             R19       -1
    C19       R20       -1             R21       -1
    C19       R22       -1             R26       -0.5
    C20       R18       2              R22       1
    C20       R24       -1             R25       1
    C21       R19       2              R23       -1
    C21       R24       1
    C22       R19       2              R23       1
    C22       R24       -1             R25       1
    C23       R20       2              R22       1
    C24       R21       2              R23       1
    C25       R27       -1             R28       -1
    C25       R29       -1             R30       -1
    C25       R32       -1             R35       -0.5
    C26       R27       2              R31       1
    C26       R33       -1             R34       1
    C27       R27       2              R31       -1
    C27       R33       1
    C28       R28       2              R32       1
    C28       R33       -1             R34       1
    C29       R29       2              R31       1
    C30       R30       2              R32       1
    C31       R36       -1             R42       1
    C32       R37       -1             R38       -1
    C32       R44       1
    C33       R37       1              R38       -1
    C33       R39       -1
    C34       R36       1              R37       -1
    C34       R38       1
    C35       R40       1              R41       -1
    C36       R40       -1             R41       1
    C36       R42       -1
    C37       R43       1
    C38       R44       -1
RHS
    RHS       R1        1
    RHS       R5        1
    RHS       R10       1
    RHS       R25       1
    RHS       R34       1
BOUNDS
 UP BND       C1        1
 FX BND       C2        8877095
 UP BND       C3        1
 UP BND       C4        1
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
 UP BND       C19       2
 UP BND       C20       1
 UP BND       C21       1
 UP BND       C22       1
 UP BND       C23       1
 UP BND       C24       1
 UP BND       C25       2
 UP BND       C26       1
 UP BND       C27       1
 UP BND       C28       1
 UP BND       C29       1
 UP BND       C30       1
 UP BND       C31       1
 UP BND       C32       1
 UP BND       C33       1
 UP BND       C34       1
 UP BND       C35       1
 UP BND       C36       1
 UP BND       C37       1
 UP BND       C38       1
ENDATA
