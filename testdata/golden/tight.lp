\ LOMAX on 5 vertices and 5 edges. Key: Kay. Budget: 1.
\ The tight formulation. The optimum is the key's load.
\ Rows and columns may be added: the model is exact for every set.
\ r_NAME is 1 where a vertex is removed.
\ r_ZoONeilV4 removes Zoë O'Neil
\ The right-hand side of the row budget is the budget, and may be changed.
\ The column load is a lower estimate of the set's load, and exact where the
\ objective pushes it up.
\ So load >= 50 asks for a load of 50, but load <= 50 rules out no set.
Maximize
 obj:
   + 0 r_Bob + 0 r_ZoONeilV4 + 0 r_Cy + 0 stamp + 0 a_Cy + 0 c_Ann + 0 c_Bob + 0 c_ZoONeilV4
   + 0 x_Ann_ZoONeilV4__c + 0 x_Bob_ZoONeilV4__c + 0 two_Ann + 0 x_Ann_Kay__Ann_Kay_2 + 0 x_Ann_ZoONeilV4__Ann_Kay_2
   + level__Ann_Bob_1 + level__Ann_Bob_2 + 3 l__Cy_Bob_1 + 0 level__Ann_ZoONeilV4_2 + 0 level__Bob_ZoONeilV4_2
   + 0 load
Subject To
 budget: r_Bob + r_ZoONeilV4 + 2 r_Cy <= 1
 kept_Cy: a_Cy + r_Cy <= 1
 kept_Bob: c_Bob + r_Bob <= 1
 kept_ZoONeilV4: c_ZoONeilV4 + r_ZoONeilV4 <= 1
 cap_Ann_ZoONeilV4__c: x_Ann_ZoONeilV4__c - c_Ann <= 0
 cap_Bob_ZoONeilV4__c: x_Bob_ZoONeilV4__c - c_Bob <= 0
 flow_ZoONeilV4__c: c_ZoONeilV4 - x_Ann_ZoONeilV4__c - x_Bob_ZoONeilV4__c = 0
 next_ZoONeilV4__c: - c_Ann - c_Bob + c_ZoONeilV4 <= 0
 once_Ann: two_Ann - c_Ann <= 0
 once_ZoONeilV4: two_Ann - c_ZoONeilV4 <= 0
 once_Bob: two_Ann - c_Bob <= 0
 share_Ann_Kay__Ann_Kay_2: x_Ann_Kay__Ann_Kay_2 - two_Ann <= 0
 share_Ann_ZoONeilV4__Ann_Kay_2: x_Ann_ZoONeilV4__Ann_Kay_2 - two_Ann <= 0
 cap_ZoONeilV4__Ann_Kay_2: x_Ann_ZoONeilV4__Ann_Kay_2 - two_Ann <= 0
 flow_Ann__Ann_Kay_2: - 2 two_Ann + x_Ann_Kay__Ann_Kay_2 + x_Ann_ZoONeilV4__Ann_Kay_2 = 0
 reach_Ann__Ann_Bob_1: level__Ann_Bob_1 + level__Ann_Bob_2 - c_Ann <= 0
 reach_Ann__Ann_Bob_2: level__Ann_Bob_2 - two_Ann <= 0
 reach_Bob__Ann_Bob_1: level__Ann_Bob_1 + level__Ann_Bob_2 - c_Bob <= 0
 gates__Cy_Bob_1: l__Cy_Bob_1 - level__Ann_Bob_1 <= 0
 reach_Cy__Cy_Bob_1: l__Cy_Bob_1 - a_Cy <= 0
 reach_Ann__Ann_ZoONeilV4_1: level__Ann_ZoONeilV4_2 - c_Ann <= 0
 reach_Ann__Ann_ZoONeilV4_2: level__Ann_ZoONeilV4_2 - two_Ann <= 0
 reach_ZoONeilV4__Ann_ZoONeilV4_1: level__Ann_ZoONeilV4_2 - c_ZoONeilV4 <= 0
 apart_ZoONeilV4__Ann_Bob_1: level__Ann_Bob_1 - r_ZoONeilV4 <= 0
 reach_Bob__Bob_ZoONeilV4_1: level__Bob_ZoONeilV4_2 - c_Bob <= 0
 reach_Bob__Bob_ZoONeilV4_2: level__Bob_ZoONeilV4_2 - two_Ann <= 0
 reach_ZoONeilV4__Bob_ZoONeilV4_1: level__Bob_ZoONeilV4_2 - c_ZoONeilV4 <= 0
 total: level__Ann_Bob_1 + level__Ann_Bob_2 + 3 l__Cy_Bob_1 - load = 0
Bounds
 stamp = 239201
 0 <= a_Cy <= 1
 0 <= c_Ann <= 1
 0 <= c_Bob <= 1
 0 <= c_ZoONeilV4 <= 1
 0 <= x_Ann_ZoONeilV4__c <= 1
 0 <= x_Bob_ZoONeilV4__c <= 1
 0 <= x_Ann_Kay__Ann_Kay_2 <= 1
 0 <= x_Ann_ZoONeilV4__Ann_Kay_2 <= 1
 0 <= level__Ann_Bob_1 <= 1
 0 <= level__Ann_Bob_2 <= 1
 0 <= l__Cy_Bob_1 <= 1
 0 <= level__Ann_ZoONeilV4_2 <= 1
 0 <= level__Bob_ZoONeilV4_2 <= 1
 load free
Binary
 r_Bob
 r_ZoONeilV4
 r_Cy
 two_Ann
End
