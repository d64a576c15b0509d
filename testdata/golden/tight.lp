\ LOMAX on 5 vertices and 5 edges. Key: Kay. Budget: 1.
\ The tight formulation, after presolve. The optimum is the key's load.
\ Sets evaluated to build it: 2. It holds for this budget alone.
\ Not for editing: presolve has left out sets that a row of your own could make
\ the best.
\ To add rows, emit the model with --presolve=false.
Maximize
 obj:
   + 0 r_ZoONeilV4 + 0 stamp + 3 l__Ann_Bob_1 + l__Ann_Bob_2
Subject To
 budget: r_ZoONeilV4 <= 1
 probed__Ann_Bob_1: l__Ann_Bob_1 - r_ZoONeilV4 <= 0
 probed__Ann_Bob_2: l__Ann_Bob_2 <= 1
Bounds
 stamp = 8877095
 0 <= l__Ann_Bob_1 <= 1
 0 <= l__Ann_Bob_2 <= 1
Binary
 r_ZoONeilV4
End
