\ LOMAX on 5 vertices and 5 edges. Key: Kay. Budget: 1.
\ The tight formulation. The optimum is the key's load.
\ Rows may be added: the model is exact for every allowed set, and r_NAME is 1
\ where a vertex is removed.
\ r_ZoONeilV4 removes Zoë O'Neil
Maximize
 obj:
   + 0 r_Bob + 0 r_ZoONeilV4 + 0 r_Cy + 0 stamp + l__Ann_Bob_2 + 0 v__Ann_Kay_1 + 0 x_Ann_ZoONeilV4__Ann_Kay_1
   + 0 x_ZoONeilV4_Bob__Ann_Kay_1 + 0 x_Bob_ZoONeilV4__Ann_Kay_1 + 0 x_Ann_Cy__Ann_Kay_1 + 0 x_Ann_Kay__Ann_Kay_1
   + 0 x_Bob_Kay__Ann_Kay_1 + 0 v__Bob_Kay_1 + 0 x_Ann_ZoONeilV4__Bob_Kay_1 + 0 x_ZoONeilV4_Ann__Bob_Kay_1
   + 0 x_Bob_ZoONeilV4__Bob_Kay_1 + 0 x_Ann_Cy__Bob_Kay_1 + 0 x_Cy_Ann__Bob_Kay_1 + 0 x_Ann_Kay__Bob_Kay_1
   + 0 x_Bob_Kay__Bob_Kay_1 + 0 d_Bob__Ann + 0 d_ZoONeilV4__Ann + 0 d_Cy__Ann + 0 v__two_Ann
   + 0 x_Ann_ZoONeilV4__two_Ann + 0 x_ZoONeilV4_Bob__two_Ann + 0 x_Bob_ZoONeilV4__two_Ann
   + 0 x_Ann_Cy__two_Ann + 0 x_Ann_Kay__two_Ann + 0 x_Bob_Kay__two_Ann + 0 v__two_Bob + 0 x_Ann_ZoONeilV4__two_Bob
   + 0 x_ZoONeilV4_Ann__two_Bob + 0 x_Bob_ZoONeilV4__two_Bob + 0 x_Ann_Cy__two_Bob + 0 x_Cy_Ann__two_Bob
   + 0 x_Ann_Kay__two_Bob + 0 x_Bob_Kay__two_Bob + 0 b_Ann_ZoONeilV4 + 0 b_ZoONeilV4_Bob + 0 b_Ann_Cy
   + 0 dd_Bob__Ann + 0 dd_ZoONeilV4__Ann + 0 dd_Cy__Ann + 3 l__Ann_Cy_1 + 0 v__Cy_Kay_1 + 0 x_Ann_ZoONeilV4__Cy_Kay_1
   + 0 x_ZoONeilV4_Ann__Cy_Kay_1 + 0 x_ZoONeilV4_Bob__Cy_Kay_1 + 0 x_Bob_ZoONeilV4__Cy_Kay_1
   + 0 x_Cy_Ann__Cy_Kay_1 + 0 x_Ann_Kay__Cy_Kay_1 + 0 x_Bob_Kay__Cy_Kay_1 + 3 l__Bob_Cy_1
   + 0 d_Ann__Bob + 0 d_ZoONeilV4__Bob + 0 d_Cy__Bob + 0 a_Bob__Ann_ZoONeilV4 + 0 a_ZoONeilV4__Ann_ZoONeilV4
   + 0 a_Cy__Ann_ZoONeilV4 + 0 a_Ann__ZoONeilV4_Bob + 0 a_Bob__ZoONeilV4_Bob + 0 a_Cy__ZoONeilV4_Bob
   + 0 a_Bob__Ann_Cy + 0 a_ZoONeilV4__Ann_Cy + 0 a_Cy__Ann_Cy
Subject To
 budget: r_Bob + r_ZoONeilV4 + 2 r_Cy <= 1
 flow_Ann__Ann_Kay_1: x_Ann_ZoONeilV4__Ann_Kay_1 + x_Ann_Cy__Ann_Kay_1 + x_Ann_Kay__Ann_Kay_1
   - v__Ann_Kay_1 = 0
 flow_Bob__Ann_Kay_1: x_Bob_ZoONeilV4__Ann_Kay_1 + x_Bob_Kay__Ann_Kay_1 - x_ZoONeilV4_Bob__Ann_Kay_1 = 0
 cap_Bob__Ann_Kay_1: x_ZoONeilV4_Bob__Ann_Kay_1 + r_Bob <= 1
 flow_ZoONeilV4__Ann_Kay_1: x_ZoONeilV4_Bob__Ann_Kay_1 - x_Ann_ZoONeilV4__Ann_Kay_1 - x_Bob_ZoONeilV4__Ann_Kay_1 = 0
 cap_ZoONeilV4__Ann_Kay_1: x_Ann_ZoONeilV4__Ann_Kay_1 + x_Bob_ZoONeilV4__Ann_Kay_1 + r_ZoONeilV4 <= 1
 flow_Cy__Ann_Kay_1: - x_Ann_Cy__Ann_Kay_1 = 0
 cap_Cy__Ann_Kay_1: x_Ann_Cy__Ann_Kay_1 <= 0
 reach_Ann__Ann_Bob_2: l__Ann_Bob_2 - v__Ann_Kay_1 <= 0
 flow_Ann__Bob_Kay_1: x_Ann_ZoONeilV4__Bob_Kay_1 + x_Ann_Cy__Bob_Kay_1 + x_Ann_Kay__Bob_Kay_1
   - x_ZoONeilV4_Ann__Bob_Kay_1 - x_Cy_Ann__Bob_Kay_1 = 0
 flow_Bob__Bob_Kay_1: x_Bob_ZoONeilV4__Bob_Kay_1 + x_Bob_Kay__Bob_Kay_1 - v__Bob_Kay_1 = 0
 cap_Bob__Bob_Kay_1: v__Bob_Kay_1 + r_Bob <= 1
 flow_ZoONeilV4__Bob_Kay_1: x_ZoONeilV4_Ann__Bob_Kay_1 - x_Ann_ZoONeilV4__Bob_Kay_1 - x_Bob_ZoONeilV4__Bob_Kay_1 = 0
 cap_ZoONeilV4__Bob_Kay_1: x_Ann_ZoONeilV4__Bob_Kay_1 + x_Bob_ZoONeilV4__Bob_Kay_1 + r_ZoONeilV4 <= 1
 flow_Cy__Bob_Kay_1: x_Cy_Ann__Bob_Kay_1 - x_Ann_Cy__Bob_Kay_1 = 0
 cap_Cy__Bob_Kay_1: x_Ann_Cy__Bob_Kay_1 <= 0
 reach_Bob__Ann_Bob_2: l__Ann_Bob_2 - v__Bob_Kay_1 <= 0
 dstep_Ann_ZoONeilV4__Ann: d_ZoONeilV4__Ann - r_ZoONeilV4 <= 0
 dstep_ZoONeilV4_Bob__Ann: d_Bob__Ann - d_ZoONeilV4__Ann - r_Bob <= 0
 dstep_Bob_ZoONeilV4__Ann: d_ZoONeilV4__Ann - d_Bob__Ann - r_ZoONeilV4 <= 0
 dstep_Ann_Cy__Ann: d_Cy__Ann - r_Cy <= 0
 half_Ann_ZoONeilV4__two_Ann: 2 x_Ann_ZoONeilV4__two_Ann - v__two_Ann <= 0
 half_ZoONeilV4_Bob__two_Ann: 2 x_ZoONeilV4_Bob__two_Ann + 2 x_Bob_ZoONeilV4__two_Ann - v__two_Ann <= 0
 half_Ann_Cy__two_Ann: 2 x_Ann_Cy__two_Ann - v__two_Ann <= 0
 half_Ann_Kay__two_Ann: 2 x_Ann_Kay__two_Ann - v__two_Ann <= 0
 half_Bob_Kay__two_Ann: 2 x_Bob_Kay__two_Ann - v__two_Ann <= 0
 flow_Ann__two_Ann: x_Ann_ZoONeilV4__two_Ann + x_Ann_Cy__two_Ann + x_Ann_Kay__two_Ann - v__two_Ann = 0
 flow_Bob__two_Ann: x_Bob_ZoONeilV4__two_Ann + x_Bob_Kay__two_Ann - x_ZoONeilV4_Bob__two_Ann = 0
 cap_Bob__two_Ann: x_ZoONeilV4_Bob__two_Ann + r_Bob <= 1
 flow_ZoONeilV4__two_Ann: x_ZoONeilV4_Bob__two_Ann - x_Ann_ZoONeilV4__two_Ann - x_Bob_ZoONeilV4__two_Ann = 0
 cap_ZoONeilV4__two_Ann: x_Ann_ZoONeilV4__two_Ann + x_Bob_ZoONeilV4__two_Ann + r_ZoONeilV4 <= 1
 flow_Cy__two_Ann: - x_Ann_Cy__two_Ann = 0
 cap_Cy__two_Ann: x_Ann_Cy__two_Ann <= 0
 twice_Ann__Ann_Bob_2: l__Ann_Bob_2 - 0.5 v__two_Ann - d_Bob__Ann + r_Bob <= 0
 half_Ann_ZoONeilV4__two_Bob: 2 x_Ann_ZoONeilV4__two_Bob + 2 x_ZoONeilV4_Ann__two_Bob - v__two_Bob <= 0
 half_ZoONeilV4_Bob__two_Bob: 2 x_Bob_ZoONeilV4__two_Bob - v__two_Bob <= 0
 half_Ann_Cy__two_Bob: 2 x_Ann_Cy__two_Bob + 2 x_Cy_Ann__two_Bob - v__two_Bob <= 0
 half_Ann_Kay__two_Bob: 2 x_Ann_Kay__two_Bob - v__two_Bob <= 0
 half_Bob_Kay__two_Bob: 2 x_Bob_Kay__two_Bob - v__two_Bob <= 0
 flow_Ann__two_Bob: x_Ann_ZoONeilV4__two_Bob + x_Ann_Cy__two_Bob + x_Ann_Kay__two_Bob - x_ZoONeilV4_Ann__two_Bob
   - x_Cy_Ann__two_Bob = 0
 flow_Bob__two_Bob: x_Bob_ZoONeilV4__two_Bob + x_Bob_Kay__two_Bob - v__two_Bob = 0
 cap_Bob__two_Bob: v__two_Bob + 2 r_Bob <= 2
 flow_ZoONeilV4__two_Bob: x_ZoONeilV4_Ann__two_Bob - x_Ann_ZoONeilV4__two_Bob - x_Bob_ZoONeilV4__two_Bob = 0
 cap_ZoONeilV4__two_Bob: x_Ann_ZoONeilV4__two_Bob + x_Bob_ZoONeilV4__two_Bob + r_ZoONeilV4 <= 1
 flow_Cy__two_Bob: x_Cy_Ann__two_Bob - x_Ann_Cy__two_Bob = 0
 cap_Cy__two_Bob: x_Ann_Cy__two_Bob <= 0
 twice_Bob__Ann_Bob_2: l__Ann_Bob_2 - 0.5 v__two_Bob - d_Bob__Ann + r_Bob <= 0
 ddstep_Ann_ZoONeilV4__Ann: dd_ZoONeilV4__Ann - r_ZoONeilV4 - b_Ann_ZoONeilV4 <= 0
 ddstep_ZoONeilV4_Bob__Ann: dd_Bob__Ann - dd_ZoONeilV4__Ann - r_Bob - b_ZoONeilV4_Bob <= 0
 ddstep_Bob_ZoONeilV4__Ann: dd_ZoONeilV4__Ann - dd_Bob__Ann - r_ZoONeilV4 - b_ZoONeilV4_Bob <= 0
 ddstep_Ann_Cy__Ann: dd_Cy__Ann - r_Cy - b_Ann_Cy <= 0
 bridged__Ann_Bob_2: l__Ann_Bob_2 - dd_Bob__Ann + r_Bob <= 0
 reach_Ann__Ann_Cy_1: l__Ann_Cy_1 - v__Ann_Kay_1 <= 0
 flow_Ann__Cy_Kay_1: x_Ann_ZoONeilV4__Cy_Kay_1 + x_Ann_Kay__Cy_Kay_1 - x_ZoONeilV4_Ann__Cy_Kay_1
   - x_Cy_Ann__Cy_Kay_1 = 0
 flow_Bob__Cy_Kay_1: x_Bob_ZoONeilV4__Cy_Kay_1 + x_Bob_Kay__Cy_Kay_1 - x_ZoONeilV4_Bob__Cy_Kay_1 = 0
 cap_Bob__Cy_Kay_1: x_ZoONeilV4_Bob__Cy_Kay_1 + r_Bob <= 1
 flow_ZoONeilV4__Cy_Kay_1: x_ZoONeilV4_Ann__Cy_Kay_1 + x_ZoONeilV4_Bob__Cy_Kay_1 - x_Ann_ZoONeilV4__Cy_Kay_1
   - x_Bob_ZoONeilV4__Cy_Kay_1 = 0
 cap_ZoONeilV4__Cy_Kay_1: x_Ann_ZoONeilV4__Cy_Kay_1 + x_Bob_ZoONeilV4__Cy_Kay_1 + r_ZoONeilV4 <= 1
 flow_Cy__Cy_Kay_1: x_Cy_Ann__Cy_Kay_1 - v__Cy_Kay_1 = 0
 cap_Cy__Cy_Kay_1: v__Cy_Kay_1 + r_Cy <= 1
 reach_Cy__Ann_Cy_1: l__Ann_Cy_1 - v__Cy_Kay_1 <= 0
 apart__Ann_Cy_1: l__Ann_Cy_1 - d_Cy__Ann + r_Cy <= 0
 reach_Bob__Bob_Cy_1: l__Bob_Cy_1 - v__Bob_Kay_1 <= 0
 reach_Cy__Bob_Cy_1: l__Bob_Cy_1 - v__Cy_Kay_1 <= 0
 dstep_Ann_ZoONeilV4__Bob: d_ZoONeilV4__Bob - d_Ann__Bob - r_ZoONeilV4 <= 0
 dstep_ZoONeilV4_Ann__Bob: d_Ann__Bob - d_ZoONeilV4__Bob <= 0
 dstep_Bob_ZoONeilV4__Bob: d_ZoONeilV4__Bob - r_ZoONeilV4 <= 0
 dstep_Ann_Cy__Bob: d_Cy__Bob - d_Ann__Bob - r_Cy <= 0
 dstep_Cy_Ann__Bob: d_Ann__Bob - d_Cy__Bob <= 0
 apart__Bob_Cy_1: l__Bob_Cy_1 - d_Cy__Bob + r_Cy <= 0
 astep_ZoONeilV4_Bob__Ann_ZoONeilV4: a_Bob__Ann_ZoONeilV4 - a_ZoONeilV4__Ann_ZoONeilV4 - r_Bob <= 0
 astep_Bob_ZoONeilV4__Ann_ZoONeilV4: a_ZoONeilV4__Ann_ZoONeilV4 - a_Bob__Ann_ZoONeilV4 - r_ZoONeilV4 <= 0
 astep_Ann_Cy__Ann_ZoONeilV4: a_Cy__Ann_ZoONeilV4 - r_Cy <= 0
 bridge_Ann_ZoONeilV4: b_Ann_ZoONeilV4 - a_ZoONeilV4__Ann_ZoONeilV4 + r_ZoONeilV4 <= 0
 astep_ZoONeilV4_Ann__ZoONeilV4_Bob: a_Ann__ZoONeilV4_Bob <= 0
 astep_Ann_Cy__ZoONeilV4_Bob: a_Cy__ZoONeilV4_Bob - a_Ann__ZoONeilV4_Bob - r_Cy <= 0
 astep_Cy_Ann__ZoONeilV4_Bob: a_Ann__ZoONeilV4_Bob - a_Cy__ZoONeilV4_Bob <= 0
 bridge_ZoONeilV4_Bob: b_ZoONeilV4_Bob - a_Bob__ZoONeilV4_Bob + r_Bob <= 0
 astep_Ann_ZoONeilV4__Ann_Cy: a_ZoONeilV4__Ann_Cy - r_ZoONeilV4 <= 0
 astep_ZoONeilV4_Bob__Ann_Cy: a_Bob__Ann_Cy - a_ZoONeilV4__Ann_Cy - r_Bob <= 0
 astep_Bob_ZoONeilV4__Ann_Cy: a_ZoONeilV4__Ann_Cy - a_Bob__Ann_Cy - r_ZoONeilV4 <= 0
 bridge_Ann_Cy: b_Ann_Cy - a_Cy__Ann_Cy + r_Cy <= 0
Bounds
 stamp = 3839201
 0 <= l__Ann_Bob_2 <= 1
 0 <= v__Ann_Kay_1 <= 1
 0 <= x_Ann_ZoONeilV4__Ann_Kay_1 <= 1
 0 <= x_ZoONeilV4_Bob__Ann_Kay_1 <= 1
 0 <= x_Bob_ZoONeilV4__Ann_Kay_1 <= 1
 0 <= x_Ann_Cy__Ann_Kay_1 <= 1
 0 <= x_Ann_Kay__Ann_Kay_1 <= 1
 0 <= x_Bob_Kay__Ann_Kay_1 <= 1
 0 <= v__Bob_Kay_1 <= 1
 0 <= x_Ann_ZoONeilV4__Bob_Kay_1 <= 1
 0 <= x_ZoONeilV4_Ann__Bob_Kay_1 <= 1
 0 <= x_Bob_ZoONeilV4__Bob_Kay_1 <= 1
 0 <= x_Ann_Cy__Bob_Kay_1 <= 1
 0 <= x_Cy_Ann__Bob_Kay_1 <= 1
 0 <= x_Ann_Kay__Bob_Kay_1 <= 1
 0 <= x_Bob_Kay__Bob_Kay_1 <= 1
 0 <= d_Bob__Ann <= 1
 0 <= d_ZoONeilV4__Ann <= 1
 0 <= d_Cy__Ann <= 1
 0 <= v__two_Ann <= 2
 0 <= x_Ann_ZoONeilV4__two_Ann <= 1
 0 <= x_ZoONeilV4_Bob__two_Ann <= 1
 0 <= x_Bob_ZoONeilV4__two_Ann <= 1
 0 <= x_Ann_Cy__two_Ann <= 1
 0 <= x_Ann_Kay__two_Ann <= 1
 0 <= x_Bob_Kay__two_Ann <= 1
 0 <= v__two_Bob <= 2
 0 <= x_Ann_ZoONeilV4__two_Bob <= 1
 0 <= x_ZoONeilV4_Ann__two_Bob <= 1
 0 <= x_Bob_ZoONeilV4__two_Bob <= 1
 0 <= x_Ann_Cy__two_Bob <= 1
 0 <= x_Cy_Ann__two_Bob <= 1
 0 <= x_Ann_Kay__two_Bob <= 1
 0 <= x_Bob_Kay__two_Bob <= 1
 0 <= b_Ann_ZoONeilV4 <= 1
 0 <= b_ZoONeilV4_Bob <= 1
 0 <= b_Ann_Cy <= 1
 0 <= dd_Bob__Ann <= 1
 0 <= dd_ZoONeilV4__Ann <= 1
 0 <= dd_Cy__Ann <= 1
 0 <= l__Ann_Cy_1 <= 1
 0 <= v__Cy_Kay_1 <= 1
 0 <= x_Ann_ZoONeilV4__Cy_Kay_1 <= 1
 0 <= x_ZoONeilV4_Ann__Cy_Kay_1 <= 1
 0 <= x_ZoONeilV4_Bob__Cy_Kay_1 <= 1
 0 <= x_Bob_ZoONeilV4__Cy_Kay_1 <= 1
 0 <= x_Cy_Ann__Cy_Kay_1 <= 1
 0 <= x_Ann_Kay__Cy_Kay_1 <= 1
 0 <= x_Bob_Kay__Cy_Kay_1 <= 1
 0 <= l__Bob_Cy_1 <= 1
 0 <= d_Ann__Bob <= 1
 0 <= d_ZoONeilV4__Bob <= 1
 0 <= d_Cy__Bob <= 1
 0 <= a_Bob__Ann_ZoONeilV4 <= 1
 0 <= a_ZoONeilV4__Ann_ZoONeilV4 <= 1
 0 <= a_Cy__Ann_ZoONeilV4 <= 1
 0 <= a_Ann__ZoONeilV4_Bob <= 1
 0 <= a_Bob__ZoONeilV4_Bob <= 1
 0 <= a_Cy__ZoONeilV4_Bob <= 1
 0 <= a_Bob__Ann_Cy <= 1
 0 <= a_ZoONeilV4__Ann_Cy <= 1
 0 <= a_Cy__Ann_Cy <= 1
Binary
 r_Bob
 r_ZoONeilV4
 r_Cy
End
