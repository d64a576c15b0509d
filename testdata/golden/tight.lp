\ LOMAX on 5 vertices and 5 edges. Key: Kay. Budget: 1.
\ The tight formulation, after presolve. The optimum is the key's load.
\ Not for editing: presolve has left out sets that a row of your own could make
\ the best.
\ To add rows, emit the model with --presolve=false.
Maximize
 obj:
   + 0 r_ZoONeilV4 + 0 stamp + 3 l__Ann_Bob_1 + 0 v__Ann_Kay_1 + 0 x_Ann_ZoONeilV4__Ann_Kay_1
   + 0 x_ZoONeilV4_Bob__Ann_Kay_1 + 0 x_Bob_ZoONeilV4__Ann_Kay_1 + 0 x_Ann_Kay__Ann_Kay_1
   + 0 x_Bob_Kay__Ann_Kay_1 + 0 v__Bob_Kay_1 + 0 x_Ann_ZoONeilV4__Bob_Kay_1 + 0 x_ZoONeilV4_Ann__Bob_Kay_1
   + 0 x_Bob_ZoONeilV4__Bob_Kay_1 + 0 x_Ann_Kay__Bob_Kay_1 + 0 x_Bob_Kay__Bob_Kay_1 + 0 d_Bob__Ann
   + 0 d_ZoONeilV4__Ann + l__Ann_Bob_2 + 0 v__two_Ann + 0 x_Ann_ZoONeilV4__two_Ann + 0 x_ZoONeilV4_Bob__two_Ann
   + 0 x_Bob_ZoONeilV4__two_Ann + 0 x_Ann_Kay__two_Ann + 0 x_Bob_Kay__two_Ann + 0 v__two_Bob
   + 0 x_Ann_ZoONeilV4__two_Bob + 0 x_ZoONeilV4_Ann__two_Bob + 0 x_Bob_ZoONeilV4__two_Bob
   + 0 x_Ann_Kay__two_Bob + 0 x_Bob_Kay__two_Bob + 0 b_Ann_ZoONeilV4 + 0 b_ZoONeilV4_Bob + 0 dd_Bob__Ann
   + 0 dd_ZoONeilV4__Ann + 0 a_Bob__Ann_ZoONeilV4 + 0 a_ZoONeilV4__Ann_ZoONeilV4 + 0 a_Ann__ZoONeilV4_Bob
   + 0 a_Bob__ZoONeilV4_Bob
Subject To
 budget: r_ZoONeilV4 <= 1
 flow_Ann__Ann_Kay_1: x_Ann_ZoONeilV4__Ann_Kay_1 + x_Ann_Kay__Ann_Kay_1 - v__Ann_Kay_1 = 0
 flow_Bob__Ann_Kay_1: x_Bob_ZoONeilV4__Ann_Kay_1 + x_Bob_Kay__Ann_Kay_1 - x_ZoONeilV4_Bob__Ann_Kay_1 = 0
 flow_ZoONeilV4__Ann_Kay_1: x_ZoONeilV4_Bob__Ann_Kay_1 - x_Ann_ZoONeilV4__Ann_Kay_1 - x_Bob_ZoONeilV4__Ann_Kay_1 = 0
 cap_ZoONeilV4__Ann_Kay_1: x_Ann_ZoONeilV4__Ann_Kay_1 + x_Bob_ZoONeilV4__Ann_Kay_1 + r_ZoONeilV4 <= 1
 reach_Ann__Ann_Bob_1: l__Ann_Bob_1 - v__Ann_Kay_1 <= 0
 flow_Ann__Bob_Kay_1: x_Ann_ZoONeilV4__Bob_Kay_1 + x_Ann_Kay__Bob_Kay_1 - x_ZoONeilV4_Ann__Bob_Kay_1 = 0
 flow_Bob__Bob_Kay_1: x_Bob_ZoONeilV4__Bob_Kay_1 + x_Bob_Kay__Bob_Kay_1 - v__Bob_Kay_1 = 0
 flow_ZoONeilV4__Bob_Kay_1: x_ZoONeilV4_Ann__Bob_Kay_1 - x_Ann_ZoONeilV4__Bob_Kay_1 - x_Bob_ZoONeilV4__Bob_Kay_1 = 0
 cap_ZoONeilV4__Bob_Kay_1: x_Ann_ZoONeilV4__Bob_Kay_1 + x_Bob_ZoONeilV4__Bob_Kay_1 + r_ZoONeilV4 <= 1
 reach_Bob__Ann_Bob_1: l__Ann_Bob_1 - v__Bob_Kay_1 <= 0
 dstep_Ann_ZoONeilV4__Ann: d_ZoONeilV4__Ann - r_ZoONeilV4 <= 0
 dstep_ZoONeilV4_Bob__Ann: d_Bob__Ann - d_ZoONeilV4__Ann <= 0
 dstep_Bob_ZoONeilV4__Ann: d_ZoONeilV4__Ann - d_Bob__Ann - r_ZoONeilV4 <= 0
 apart__Ann_Bob_1: l__Ann_Bob_1 - d_Bob__Ann <= 0
 reach_Ann__Ann_Bob_2: l__Ann_Bob_2 - v__Ann_Kay_1 <= 0
 reach_Bob__Ann_Bob_2: l__Ann_Bob_2 - v__Bob_Kay_1 <= 0
 half_Ann_ZoONeilV4__two_Ann: 2 x_Ann_ZoONeilV4__two_Ann - v__two_Ann <= 0
 half_ZoONeilV4_Bob__two_Ann: 2 x_ZoONeilV4_Bob__two_Ann + 2 x_Bob_ZoONeilV4__two_Ann - v__two_Ann <= 0
 half_Ann_Kay__two_Ann: 2 x_Ann_Kay__two_Ann - v__two_Ann <= 0
 half_Bob_Kay__two_Ann: 2 x_Bob_Kay__two_Ann - v__two_Ann <= 0
 flow_Ann__two_Ann: x_Ann_ZoONeilV4__two_Ann + x_Ann_Kay__two_Ann - v__two_Ann = 0
 flow_Bob__two_Ann: x_Bob_ZoONeilV4__two_Ann + x_Bob_Kay__two_Ann - x_ZoONeilV4_Bob__two_Ann = 0
 flow_ZoONeilV4__two_Ann: x_ZoONeilV4_Bob__two_Ann - x_Ann_ZoONeilV4__two_Ann - x_Bob_ZoONeilV4__two_Ann = 0
 cap_ZoONeilV4__two_Ann: x_Ann_ZoONeilV4__two_Ann + x_Bob_ZoONeilV4__two_Ann + r_ZoONeilV4 <= 1
 twice_Ann__Ann_Bob_2: l__Ann_Bob_2 - 0.5 v__two_Ann - d_Bob__Ann <= 0
 half_Ann_ZoONeilV4__two_Bob: 2 x_Ann_ZoONeilV4__two_Bob + 2 x_ZoONeilV4_Ann__two_Bob - v__two_Bob <= 0
 half_ZoONeilV4_Bob__two_Bob: 2 x_Bob_ZoONeilV4__two_Bob - v__two_Bob <= 0
 half_Ann_Kay__two_Bob: 2 x_Ann_Kay__two_Bob - v__two_Bob <= 0
 half_Bob_Kay__two_Bob: 2 x_Bob_Kay__two_Bob - v__two_Bob <= 0
 flow_Ann__two_Bob: x_Ann_ZoONeilV4__two_Bob + x_Ann_Kay__two_Bob - x_ZoONeilV4_Ann__two_Bob = 0
 flow_Bob__two_Bob: x_Bob_ZoONeilV4__two_Bob + x_Bob_Kay__two_Bob - v__two_Bob = 0
 flow_ZoONeilV4__two_Bob: x_ZoONeilV4_Ann__two_Bob - x_Ann_ZoONeilV4__two_Bob - x_Bob_ZoONeilV4__two_Bob = 0
 cap_ZoONeilV4__two_Bob: x_Ann_ZoONeilV4__two_Bob + x_Bob_ZoONeilV4__two_Bob + r_ZoONeilV4 <= 1
 twice_Bob__Ann_Bob_2: l__Ann_Bob_2 - 0.5 v__two_Bob - d_Bob__Ann <= 0
 ddstep_Ann_ZoONeilV4__Ann: dd_ZoONeilV4__Ann - r_ZoONeilV4 - b_Ann_ZoONeilV4 <= 0
 ddstep_ZoONeilV4_Bob__Ann: dd_Bob__Ann - dd_ZoONeilV4__Ann - b_ZoONeilV4_Bob <= 0
 ddstep_Bob_ZoONeilV4__Ann: dd_ZoONeilV4__Ann - dd_Bob__Ann - r_ZoONeilV4 - b_ZoONeilV4_Bob <= 0
 bridged__Ann_Bob_2: l__Ann_Bob_2 - dd_Bob__Ann <= 0
 astep_ZoONeilV4_Bob__Ann_ZoONeilV4: a_Bob__Ann_ZoONeilV4 - a_ZoONeilV4__Ann_ZoONeilV4 <= 0
 astep_Bob_ZoONeilV4__Ann_ZoONeilV4: a_ZoONeilV4__Ann_ZoONeilV4 - a_Bob__Ann_ZoONeilV4 - r_ZoONeilV4 <= 0
 bridge_Ann_ZoONeilV4: b_Ann_ZoONeilV4 - a_ZoONeilV4__Ann_ZoONeilV4 + r_ZoONeilV4 <= 0
 astep_ZoONeilV4_Ann__ZoONeilV4_Bob: a_Ann__ZoONeilV4_Bob <= 0
 bridge_ZoONeilV4_Bob: b_ZoONeilV4_Bob - a_Bob__ZoONeilV4_Bob <= 0
Bounds
 stamp = 8877095
 0 <= l__Ann_Bob_1 <= 1
 0 <= v__Ann_Kay_1 <= 1
 0 <= x_Ann_ZoONeilV4__Ann_Kay_1 <= 1
 0 <= x_ZoONeilV4_Bob__Ann_Kay_1 <= 1
 0 <= x_Bob_ZoONeilV4__Ann_Kay_1 <= 1
 0 <= x_Ann_Kay__Ann_Kay_1 <= 1
 0 <= x_Bob_Kay__Ann_Kay_1 <= 1
 0 <= v__Bob_Kay_1 <= 1
 0 <= x_Ann_ZoONeilV4__Bob_Kay_1 <= 1
 0 <= x_ZoONeilV4_Ann__Bob_Kay_1 <= 1
 0 <= x_Bob_ZoONeilV4__Bob_Kay_1 <= 1
 0 <= x_Ann_Kay__Bob_Kay_1 <= 1
 0 <= x_Bob_Kay__Bob_Kay_1 <= 1
 0 <= d_Bob__Ann <= 1
 0 <= d_ZoONeilV4__Ann <= 1
 0 <= l__Ann_Bob_2 <= 1
 0 <= v__two_Ann <= 2
 0 <= x_Ann_ZoONeilV4__two_Ann <= 1
 0 <= x_ZoONeilV4_Bob__two_Ann <= 1
 0 <= x_Bob_ZoONeilV4__two_Ann <= 1
 0 <= x_Ann_Kay__two_Ann <= 1
 0 <= x_Bob_Kay__two_Ann <= 1
 0 <= v__two_Bob <= 2
 0 <= x_Ann_ZoONeilV4__two_Bob <= 1
 0 <= x_ZoONeilV4_Ann__two_Bob <= 1
 0 <= x_Bob_ZoONeilV4__two_Bob <= 1
 0 <= x_Ann_Kay__two_Bob <= 1
 0 <= x_Bob_Kay__two_Bob <= 1
 0 <= b_Ann_ZoONeilV4 <= 1
 0 <= b_ZoONeilV4_Bob <= 1
 0 <= dd_Bob__Ann <= 1
 0 <= dd_ZoONeilV4__Ann <= 1
 0 <= a_Bob__Ann_ZoONeilV4 <= 1
 0 <= a_ZoONeilV4__Ann_ZoONeilV4 <= 1
 0 <= a_Ann__ZoONeilV4_Bob <= 1
 0 <= a_Bob__ZoONeilV4_Bob <= 1
Binary
 r_ZoONeilV4
End
