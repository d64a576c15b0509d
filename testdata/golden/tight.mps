* LOMAX on 5 vertices and 5 edges. Key: Kay. Budget: 1.
* The tight formulation. The optimum is the key's load.
* Rows and columns may be added: the model is exact for every set.
* r_NAME is 1 where a vertex is removed.
* r_ZoONeilV4 removes Zoë O'Neil
* The right-hand side of the row budget is the budget, and may be changed.
* The column load is a lower estimate of the set's load, and exact where the
* objective pushes it up.
* So load >= 50 asks for a load of 50, but load <= 50 rules out no set.
* The objective is negated: minimise it, and change the optimum's sign.
NAME lomax FREE
ROWS
 N obj
 L budget
 L kept_Cy
 L kept_Bob
 L kept_ZoONeilV4
 L cap_Ann_ZoONeilV4__c
 L cap_Bob_ZoONeilV4__c
 E flow_ZoONeilV4__c
 L next_ZoONeilV4__c
 L once_Ann
 L once_ZoONeilV4
 L once_Bob
 L share_Ann_Kay__Ann_Kay_2
 L share_Ann_ZoONeilV4__Ann_Kay_2
 L cap_ZoONeilV4__Ann_Kay_2
 E flow_Ann__Ann_Kay_2
 L reach_Ann__Ann_Bob_1
 L reach_Ann__Ann_Bob_2
 L reach_Bob__Ann_Bob_1
 L gates__Cy_Bob_1
 L reach_Cy__Cy_Bob_1
 L reach_Ann__Ann_ZoONeilV4_1
 L reach_Ann__Ann_ZoONeilV4_2
 L reach_ZoONeilV4__Ann_ZoONeilV4_1
 L apart_ZoONeilV4__Ann_Bob_1
 L reach_Bob__Bob_ZoONeilV4_1
 L reach_Bob__Bob_ZoONeilV4_2
 L reach_ZoONeilV4__Bob_ZoONeilV4_1
 E total
COLUMNS
 MARKER 'MARKER' 'INTORG'
 r_Bob budget 1 kept_Bob 1
 r_ZoONeilV4 budget 1 kept_ZoONeilV4 1
 r_ZoONeilV4 apart_ZoONeilV4__Ann_Bob_1 -1
 r_Cy budget 2 kept_Cy 1
 MARKER 'MARKER' 'INTEND'
 stamp obj 0
 a_Cy kept_Cy 1 reach_Cy__Cy_Bob_1 -1
 c_Ann cap_Ann_ZoONeilV4__c -1 next_ZoONeilV4__c -1
 c_Ann once_Ann -1 reach_Ann__Ann_Bob_1 -1
 c_Ann reach_Ann__Ann_ZoONeilV4_1 -1
 c_Bob kept_Bob 1 cap_Bob_ZoONeilV4__c -1
 c_Bob next_ZoONeilV4__c -1 once_Bob -1
 c_Bob reach_Bob__Ann_Bob_1 -1 reach_Bob__Bob_ZoONeilV4_1 -1
 c_ZoONeilV4 kept_ZoONeilV4 1 flow_ZoONeilV4__c 1
 c_ZoONeilV4 next_ZoONeilV4__c 1 once_ZoONeilV4 -1
 c_ZoONeilV4 reach_ZoONeilV4__Ann_ZoONeilV4_1 -1 reach_ZoONeilV4__Bob_ZoONeilV4_1 -1
 x_Ann_ZoONeilV4__c cap_Ann_ZoONeilV4__c 1 flow_ZoONeilV4__c -1
 x_Bob_ZoONeilV4__c cap_Bob_ZoONeilV4__c 1 flow_ZoONeilV4__c -1
 MARKER 'MARKER' 'INTORG'
 two_Ann once_Ann 1 once_ZoONeilV4 1
 two_Ann once_Bob 1 share_Ann_Kay__Ann_Kay_2 -1
 two_Ann share_Ann_ZoONeilV4__Ann_Kay_2 -1 cap_ZoONeilV4__Ann_Kay_2 -1
 two_Ann flow_Ann__Ann_Kay_2 -2 reach_Ann__Ann_Bob_2 -1
 two_Ann reach_Ann__Ann_ZoONeilV4_2 -1 reach_Bob__Bob_ZoONeilV4_2 -1
 MARKER 'MARKER' 'INTEND'
 x_Ann_Kay__Ann_Kay_2 share_Ann_Kay__Ann_Kay_2 1 flow_Ann__Ann_Kay_2 1
 x_Ann_ZoONeilV4__Ann_Kay_2 share_Ann_ZoONeilV4__Ann_Kay_2 1 cap_ZoONeilV4__Ann_Kay_2 1
 x_Ann_ZoONeilV4__Ann_Kay_2 flow_Ann__Ann_Kay_2 1
 level__Ann_Bob_1 obj -1
 level__Ann_Bob_1 reach_Ann__Ann_Bob_1 1 reach_Bob__Ann_Bob_1 1
 level__Ann_Bob_1 gates__Cy_Bob_1 -1 apart_ZoONeilV4__Ann_Bob_1 1
 level__Ann_Bob_1 total 1
 level__Ann_Bob_2 obj -1
 level__Ann_Bob_2 reach_Ann__Ann_Bob_1 1 reach_Ann__Ann_Bob_2 1
 level__Ann_Bob_2 reach_Bob__Ann_Bob_1 1 total 1
 l__Cy_Bob_1 obj -3
 l__Cy_Bob_1 gates__Cy_Bob_1 1 reach_Cy__Cy_Bob_1 1
 l__Cy_Bob_1 total 3
 level__Ann_ZoONeilV4_2 reach_Ann__Ann_ZoONeilV4_1 1 reach_Ann__Ann_ZoONeilV4_2 1
 level__Ann_ZoONeilV4_2 reach_ZoONeilV4__Ann_ZoONeilV4_1 1
 level__Bob_ZoONeilV4_2 reach_Bob__Bob_ZoONeilV4_1 1 reach_Bob__Bob_ZoONeilV4_2 1
 level__Bob_ZoONeilV4_2 reach_ZoONeilV4__Bob_ZoONeilV4_1 1
 load total -1
RHS
 RHS budget 1
 RHS kept_Cy 1
 RHS kept_Bob 1
 RHS kept_ZoONeilV4 1
BOUNDS
 UP BND r_Bob 1
 UP BND r_ZoONeilV4 1
 UP BND r_Cy 1
 FX BND stamp 239201
 UP BND a_Cy 1
 UP BND c_Ann 1
 UP BND c_Bob 1
 UP BND c_ZoONeilV4 1
 UP BND x_Ann_ZoONeilV4__c 1
 UP BND x_Bob_ZoONeilV4__c 1
 UP BND two_Ann 1
 UP BND x_Ann_Kay__Ann_Kay_2 1
 UP BND x_Ann_ZoONeilV4__Ann_Kay_2 1
 UP BND level__Ann_Bob_1 1
 UP BND level__Ann_Bob_2 1
 UP BND l__Cy_Bob_1 1
 UP BND level__Ann_ZoONeilV4_2 1
 UP BND level__Bob_ZoONeilV4_2 1
 FR BND load
ENDATA
