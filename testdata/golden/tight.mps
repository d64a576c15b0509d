* LOMAX on 5 vertices and 5 edges. Key: Kay. Budget: 1.
* The tight formulation, after presolve. The optimum is the key's load.
* Sets evaluated to build it: 2. It holds for this budget alone.
* Not for editing: presolve has left out sets that a row of your own could make
* the best.
* To add rows, emit the model with --presolve=false.
* The objective is negated: minimise it, and change the optimum's sign.
NAME lomax FREE
ROWS
 N obj
 L budget
 L probed__Ann_Bob_1
 L probed__Ann_Bob_2
COLUMNS
 MARKER 'MARKER' 'INTORG'
 r_ZoONeilV4 budget 1 probed__Ann_Bob_1 -1
 MARKER 'MARKER' 'INTEND'
 stamp obj 0
 l__Ann_Bob_1 obj -3
 l__Ann_Bob_1 probed__Ann_Bob_1 1
 l__Ann_Bob_2 obj -1
 l__Ann_Bob_2 probed__Ann_Bob_2 1
RHS
 RHS budget 1
 RHS probed__Ann_Bob_2 1
BOUNDS
 UP BND r_ZoONeilV4 1
 FX BND stamp 8877095
 UP BND l__Ann_Bob_1 1
 UP BND l__Ann_Bob_2 1
ENDATA
