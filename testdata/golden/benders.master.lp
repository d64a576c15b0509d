\ LOMAX on 5 vertices and 5 edges. Key: Kay. Budget: 1.
\ The tight formulation, after presolve. This is its Benders master: the optimum
\ bounds the key's load.
\ Not for editing: presolve has left out sets that a row of your own could make
\ the best.
\ To add rows, emit the model with --presolve=false.
Maximize
 obj:
   + 0 r_ZoONeilV4 + 0 stamp + load
Subject To
 budget: r_ZoONeilV4 <= 1
Bounds
 stamp = 6598273
 0 <= load <= 4
Binary
 r_ZoONeilV4
End
