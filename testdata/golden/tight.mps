* LOMAX on 5 vertices and 5 edges. Key: Kay. Budget: 1.
* The tight formulation, after presolve. The optimum is the key's load.
* Not for editing: presolve has left out sets that a row of your own could make
* the best.
* To add rows, emit the model with --presolve=false.
* The objective is negated: minimise it, and change the optimum's sign.
NAME lomax FREE
ROWS
 N obj
 L budget
 E flow_Ann__Ann_Kay_1
 E flow_Bob__Ann_Kay_1
 E flow_ZoONeilV4__Ann_Kay_1
 L cap_ZoONeilV4__Ann_Kay_1
 L reach_Ann__Ann_Bob_1
 E flow_Ann__Bob_Kay_1
 E flow_Bob__Bob_Kay_1
 E flow_ZoONeilV4__Bob_Kay_1
 L cap_ZoONeilV4__Bob_Kay_1
 L reach_Bob__Ann_Bob_1
 L dstep_Ann_ZoONeilV4__Ann
 L dstep_ZoONeilV4_Bob__Ann
 L dstep_Bob_ZoONeilV4__Ann
 L apart__Ann_Bob_1
 L reach_Ann__Ann_Bob_2
 L reach_Bob__Ann_Bob_2
 L half_Ann_ZoONeilV4__two_Ann
 L half_ZoONeilV4_Bob__two_Ann
 L half_Ann_Kay__two_Ann
 L half_Bob_Kay__two_Ann
 E flow_Ann__two_Ann
 E flow_Bob__two_Ann
 E flow_ZoONeilV4__two_Ann
 L cap_ZoONeilV4__two_Ann
 L twice_Ann__Ann_Bob_2
 L half_Ann_ZoONeilV4__two_Bob
 L half_ZoONeilV4_Bob__two_Bob
 L half_Ann_Kay__two_Bob
 L half_Bob_Kay__two_Bob
 E flow_Ann__two_Bob
 E flow_Bob__two_Bob
 E flow_ZoONeilV4__two_Bob
 L cap_ZoONeilV4__two_Bob
 L twice_Bob__Ann_Bob_2
 L ddstep_Ann_ZoONeilV4__Ann
 L ddstep_ZoONeilV4_Bob__Ann
 L ddstep_Bob_ZoONeilV4__Ann
 L bridged__Ann_Bob_2
 L astep_ZoONeilV4_Bob__Ann_ZoONeilV4
 L astep_Bob_ZoONeilV4__Ann_ZoONeilV4
 L bridge_Ann_ZoONeilV4
 L astep_ZoONeilV4_Ann__ZoONeilV4_Bob
 L bridge_ZoONeilV4_Bob
COLUMNS
 MARKER 'MARKER' 'INTORG'
 r_ZoONeilV4 budget 1 cap_ZoONeilV4__Ann_Kay_1 1
 r_ZoONeilV4 cap_ZoONeilV4__Bob_Kay_1 1 dstep_Ann_ZoONeilV4__Ann -1
 r_ZoONeilV4 dstep_Bob_ZoONeilV4__Ann -1 cap_ZoONeilV4__two_Ann 1
 r_ZoONeilV4 cap_ZoONeilV4__two_Bob 1 ddstep_Ann_ZoONeilV4__Ann -1
 r_ZoONeilV4 ddstep_Bob_ZoONeilV4__Ann -1 astep_Bob_ZoONeilV4__Ann_ZoONeilV4 -1
 r_ZoONeilV4 bridge_Ann_ZoONeilV4 1
 MARKER 'MARKER' 'INTEND'
 stamp obj 0
 l__Ann_Bob_1 obj -3
 l__Ann_Bob_1 reach_Ann__Ann_Bob_1 1 reach_Bob__Ann_Bob_1 1
 l__Ann_Bob_1 apart__Ann_Bob_1 1
 v__Ann_Kay_1 flow_Ann__Ann_Kay_1 -1 reach_Ann__Ann_Bob_1 -1
 v__Ann_Kay_1 reach_Ann__Ann_Bob_2 -1
 x_Ann_ZoONeilV4__Ann_Kay_1 flow_Ann__Ann_Kay_1 1 flow_ZoONeilV4__Ann_Kay_1 -1
 x_Ann_ZoONeilV4__Ann_Kay_1 cap_ZoONeilV4__Ann_Kay_1 1
 x_ZoONeilV4_Bob__Ann_Kay_1 flow_Bob__Ann_Kay_1 -1 flow_ZoONeilV4__Ann_Kay_1 1
 x_Bob_ZoONeilV4__Ann_Kay_1 flow_Bob__Ann_Kay_1 1 flow_ZoONeilV4__Ann_Kay_1 -1
 x_Bob_ZoONeilV4__Ann_Kay_1 cap_ZoONeilV4__Ann_Kay_1 1
 x_Ann_Kay__Ann_Kay_1 flow_Ann__Ann_Kay_1 1
 x_Bob_Kay__Ann_Kay_1 flow_Bob__Ann_Kay_1 1
 v__Bob_Kay_1 flow_Bob__Bob_Kay_1 -1 reach_Bob__Ann_Bob_1 -1
 v__Bob_Kay_1 reach_Bob__Ann_Bob_2 -1
 x_Ann_ZoONeilV4__Bob_Kay_1 flow_Ann__Bob_Kay_1 1 flow_ZoONeilV4__Bob_Kay_1 -1
 x_Ann_ZoONeilV4__Bob_Kay_1 cap_ZoONeilV4__Bob_Kay_1 1
 x_ZoONeilV4_Ann__Bob_Kay_1 flow_Ann__Bob_Kay_1 -1 flow_ZoONeilV4__Bob_Kay_1 1
 x_Bob_ZoONeilV4__Bob_Kay_1 flow_Bob__Bob_Kay_1 1 flow_ZoONeilV4__Bob_Kay_1 -1
 x_Bob_ZoONeilV4__Bob_Kay_1 cap_ZoONeilV4__Bob_Kay_1 1
 x_Ann_Kay__Bob_Kay_1 flow_Ann__Bob_Kay_1 1
 x_Bob_Kay__Bob_Kay_1 flow_Bob__Bob_Kay_1 1
 d_Bob__Ann dstep_ZoONeilV4_Bob__Ann 1 dstep_Bob_ZoONeilV4__Ann -1
 d_Bob__Ann apart__Ann_Bob_1 -1 twice_Ann__Ann_Bob_2 -1
 d_Bob__Ann twice_Bob__Ann_Bob_2 -1
 d_ZoONeilV4__Ann dstep_Ann_ZoONeilV4__Ann 1 dstep_ZoONeilV4_Bob__Ann -1
 d_ZoONeilV4__Ann dstep_Bob_ZoONeilV4__Ann 1
 l__Ann_Bob_2 obj -1
 l__Ann_Bob_2 reach_Ann__Ann_Bob_2 1 reach_Bob__Ann_Bob_2 1
 l__Ann_Bob_2 twice_Ann__Ann_Bob_2 1 twice_Bob__Ann_Bob_2 1
 l__Ann_Bob_2 bridged__Ann_Bob_2 1
 v__two_Ann half_Ann_ZoONeilV4__two_Ann -1 half_ZoONeilV4_Bob__two_Ann -1
 v__two_Ann half_Ann_Kay__two_Ann -1 half_Bob_Kay__two_Ann -1
 v__two_Ann flow_Ann__two_Ann -1 twice_Ann__Ann_Bob_2 -0.5
 x_Ann_ZoONeilV4__two_Ann half_Ann_ZoONeilV4__two_Ann 2 flow_Ann__two_Ann 1
 x_Ann_ZoONeilV4__two_Ann flow_ZoONeilV4__two_Ann -1 cap_ZoONeilV4__two_Ann 1
 x_ZoONeilV4_Bob__two_Ann half_ZoONeilV4_Bob__two_Ann 2 flow_Bob__two_Ann -1
 x_ZoONeilV4_Bob__two_Ann flow_ZoONeilV4__two_Ann 1
 x_Bob_ZoONeilV4__two_Ann half_ZoONeilV4_Bob__two_Ann 2 flow_Bob__two_Ann 1
 x_Bob_ZoONeilV4__two_Ann flow_ZoONeilV4__two_Ann -1 cap_ZoONeilV4__two_Ann 1
 x_Ann_Kay__two_Ann half_Ann_Kay__two_Ann 2 flow_Ann__two_Ann 1
 x_Bob_Kay__two_Ann half_Bob_Kay__two_Ann 2 flow_Bob__two_Ann 1
 v__two_Bob half_Ann_ZoONeilV4__two_Bob -1 half_ZoONeilV4_Bob__two_Bob -1
 v__two_Bob half_Ann_Kay__two_Bob -1 half_Bob_Kay__two_Bob -1
 v__two_Bob flow_Bob__two_Bob -1 twice_Bob__Ann_Bob_2 -0.5
 x_Ann_ZoONeilV4__two_Bob half_Ann_ZoONeilV4__two_Bob 2 flow_Ann__two_Bob 1
 x_Ann_ZoONeilV4__two_Bob flow_ZoONeilV4__two_Bob -1 cap_ZoONeilV4__two_Bob 1
 x_ZoONeilV4_Ann__two_Bob half_Ann_ZoONeilV4__two_Bob 2 flow_Ann__two_Bob -1
 x_ZoONeilV4_Ann__two_Bob flow_ZoONeilV4__two_Bob 1
 x_Bob_ZoONeilV4__two_Bob half_ZoONeilV4_Bob__two_Bob 2 flow_Bob__two_Bob 1
 x_Bob_ZoONeilV4__two_Bob flow_ZoONeilV4__two_Bob -1 cap_ZoONeilV4__two_Bob 1
 x_Ann_Kay__two_Bob half_Ann_Kay__two_Bob 2 flow_Ann__two_Bob 1
 x_Bob_Kay__two_Bob half_Bob_Kay__two_Bob 2 flow_Bob__two_Bob 1
 b_Ann_ZoONeilV4 ddstep_Ann_ZoONeilV4__Ann -1 bridge_Ann_ZoONeilV4 1
 b_ZoONeilV4_Bob ddstep_ZoONeilV4_Bob__Ann -1 ddstep_Bob_ZoONeilV4__Ann -1
 b_ZoONeilV4_Bob bridge_ZoONeilV4_Bob 1
 dd_Bob__Ann ddstep_ZoONeilV4_Bob__Ann 1 ddstep_Bob_ZoONeilV4__Ann -1
 dd_Bob__Ann bridged__Ann_Bob_2 -1
 dd_ZoONeilV4__Ann ddstep_Ann_ZoONeilV4__Ann 1 ddstep_ZoONeilV4_Bob__Ann -1
 dd_ZoONeilV4__Ann ddstep_Bob_ZoONeilV4__Ann 1
 a_Bob__Ann_ZoONeilV4 astep_ZoONeilV4_Bob__Ann_ZoONeilV4 1 astep_Bob_ZoONeilV4__Ann_ZoONeilV4 -1
 a_ZoONeilV4__Ann_ZoONeilV4 astep_ZoONeilV4_Bob__Ann_ZoONeilV4 -1 astep_Bob_ZoONeilV4__Ann_ZoONeilV4 1
 a_ZoONeilV4__Ann_ZoONeilV4 bridge_Ann_ZoONeilV4 -1
 a_Ann__ZoONeilV4_Bob astep_ZoONeilV4_Ann__ZoONeilV4_Bob 1
 a_Bob__ZoONeilV4_Bob bridge_ZoONeilV4_Bob -1
RHS
 RHS budget 1
 RHS cap_ZoONeilV4__Ann_Kay_1 1
 RHS cap_ZoONeilV4__Bob_Kay_1 1
 RHS cap_ZoONeilV4__two_Ann 1
 RHS cap_ZoONeilV4__two_Bob 1
BOUNDS
 UP BND r_ZoONeilV4 1
 FX BND stamp 8877095
 UP BND l__Ann_Bob_1 1
 UP BND v__Ann_Kay_1 1
 UP BND x_Ann_ZoONeilV4__Ann_Kay_1 1
 UP BND x_ZoONeilV4_Bob__Ann_Kay_1 1
 UP BND x_Bob_ZoONeilV4__Ann_Kay_1 1
 UP BND x_Ann_Kay__Ann_Kay_1 1
 UP BND x_Bob_Kay__Ann_Kay_1 1
 UP BND v__Bob_Kay_1 1
 UP BND x_Ann_ZoONeilV4__Bob_Kay_1 1
 UP BND x_ZoONeilV4_Ann__Bob_Kay_1 1
 UP BND x_Bob_ZoONeilV4__Bob_Kay_1 1
 UP BND x_Ann_Kay__Bob_Kay_1 1
 UP BND x_Bob_Kay__Bob_Kay_1 1
 UP BND d_Bob__Ann 1
 UP BND d_ZoONeilV4__Ann 1
 UP BND l__Ann_Bob_2 1
 UP BND v__two_Ann 2
 UP BND x_Ann_ZoONeilV4__two_Ann 1
 UP BND x_ZoONeilV4_Bob__two_Ann 1
 UP BND x_Bob_ZoONeilV4__two_Ann 1
 UP BND x_Ann_Kay__two_Ann 1
 UP BND x_Bob_Kay__two_Ann 1
 UP BND v__two_Bob 2
 UP BND x_Ann_ZoONeilV4__two_Bob 1
 UP BND x_ZoONeilV4_Ann__two_Bob 1
 UP BND x_Bob_ZoONeilV4__two_Bob 1
 UP BND x_Ann_Kay__two_Bob 1
 UP BND x_Bob_Kay__two_Bob 1
 UP BND b_Ann_ZoONeilV4 1
 UP BND b_ZoONeilV4_Bob 1
 UP BND dd_Bob__Ann 1
 UP BND dd_ZoONeilV4__Ann 1
 UP BND a_Bob__Ann_ZoONeilV4 1
 UP BND a_ZoONeilV4__Ann_ZoONeilV4 1
 UP BND a_Ann__ZoONeilV4_Bob 1
 UP BND a_Bob__ZoONeilV4_Bob 1
ENDATA
