\ LOMAX on 9 vertices and 12 edges. Key: 4. Budget: 2.
\ The tight formulation, after presolve. This is its Benders master: the optimum
\ bounds the key's load.
\ Not for editing: presolve has left out sets that a row of your own could make
\ the best.
\ To add rows, emit the model with --presolve=false.
Maximize
 obj:
   + 0 r_0 + 0 r_1 + 0 r_2 + 0 r_3 + 0 r_5 + 0 r_6 + 0 r_7 + 0 r_8 + 0 stamp + load
Subject To
 budget: r_0 + r_1 + r_2 + r_3 + r_5 + r_6 + r_7 + r_8 <= 2
 conflict_0_1: r_0 + r_1 <= 1
 conflict_0_3: r_0 + r_3 <= 1
 conflict_1_2: r_1 + r_2 <= 1
 conflict_2_5: r_2 + r_5 <= 1
 conflict_3_6: r_3 + r_6 <= 1
 conflict_5_8: r_5 + r_8 <= 1
 conflict_6_7: r_6 + r_7 <= 1
 conflict_7_8: r_7 + r_8 <= 1
Bounds
 stamp = 4151769
 0 <= load <= 56
Binary
 r_0
 r_1
 r_2
 r_3
 r_5
 r_6
 r_7
 r_8
End
