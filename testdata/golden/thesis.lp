\ LOMAX on 5 vertices and 5 edges. Key: Kay. Budget: 1.
\ Equation 3.10 of Paul (2012). The optimum is the key's load.
\ Rows and columns may be added: the model is exact for every set.
\ z_NAME is 0 where a vertex is removed.
\ The row budget counts what is kept, so lower its right-hand side to raise the
\ budget.
\ The column load is a lower estimate of the set's load, and exact where the
\ objective pushes it up.
\ So load >= 50 asks for a load of 50, but load <= 50 rules out no set.
Maximize
 obj:
   + 0 z_Kay + 0 z_Ann + 0 z_Bob + 0 z_ZoONeilV4 + 0 z_Cy + 0 w_Kay_Ann + 0 w_Ann_Kay + 0 w_Kay_Bob
   + 0 w_Bob_Kay + 0 w_Ann_ZoONeilV4 + 0 w_ZoONeilV4_Ann + 0 w_ZoONeilV4_Bob + 0 w_Bob_ZoONeilV4
   + 0 w_Ann_Cy + 0 w_Cy_Ann + 0 stamp + v__Ann_Bob + 0 x_Kay_Ann__Ann_Bob + 0 x_Ann_Kay__Ann_Bob
   + 0 x_Kay_Bob__Ann_Bob + 0 x_Bob_Kay__Ann_Bob + 0 x_Ann_ZoONeilV4__Ann_Bob + 0 x_ZoONeilV4_Ann__Ann_Bob
   + 0 x_ZoONeilV4_Bob__Ann_Bob + 0 x_Bob_ZoONeilV4__Ann_Bob + 0 x_Ann_Cy__Ann_Bob + 0 x_Cy_Ann__Ann_Bob
   + 0 p_Ann__Ann_Bob + 0 p_Bob__Ann_Bob + 0 p_ZoONeilV4__Ann_Bob + 0 p_Cy__Ann_Bob - y_Ann_ZoONeilV4__Ann_Bob
   - y_ZoONeilV4_Ann__Ann_Bob - y_ZoONeilV4_Bob__Ann_Bob - y_Bob_ZoONeilV4__Ann_Bob - y_Ann_Cy__Ann_Bob
   - y_Cy_Ann__Ann_Bob + 0 v__Ann_ZoONeilV4 + 0 x_Kay_Ann__Ann_ZoONeilV4 + 0 x_Ann_Kay__Ann_ZoONeilV4
   + 0 x_Kay_Bob__Ann_ZoONeilV4 + 0 x_Bob_Kay__Ann_ZoONeilV4 + 0 x_Ann_ZoONeilV4__Ann_ZoONeilV4
   + 0 x_ZoONeilV4_Ann__Ann_ZoONeilV4 + 0 x_ZoONeilV4_Bob__Ann_ZoONeilV4 + 0 x_Bob_ZoONeilV4__Ann_ZoONeilV4
   + 0 x_Ann_Cy__Ann_ZoONeilV4 + 0 x_Cy_Ann__Ann_ZoONeilV4 + 0 p_Ann__Ann_ZoONeilV4 + 0 p_Bob__Ann_ZoONeilV4
   + 0 p_ZoONeilV4__Ann_ZoONeilV4 + 0 p_Cy__Ann_ZoONeilV4 + 0 y_Ann_ZoONeilV4__Ann_ZoONeilV4
   + 0 y_ZoONeilV4_Ann__Ann_ZoONeilV4 + 0 y_ZoONeilV4_Bob__Ann_ZoONeilV4 + 0 y_Bob_ZoONeilV4__Ann_ZoONeilV4
   + 0 y_Ann_Cy__Ann_ZoONeilV4 + 0 y_Cy_Ann__Ann_ZoONeilV4 + 3 v__Ann_Cy + 0 x_Kay_Ann__Ann_Cy
   + 0 x_Ann_Kay__Ann_Cy + 0 x_Kay_Bob__Ann_Cy + 0 x_Bob_Kay__Ann_Cy + 0 x_Ann_ZoONeilV4__Ann_Cy
   + 0 x_ZoONeilV4_Ann__Ann_Cy + 0 x_ZoONeilV4_Bob__Ann_Cy + 0 x_Bob_ZoONeilV4__Ann_Cy + 0 x_Ann_Cy__Ann_Cy
   + 0 x_Cy_Ann__Ann_Cy + 0 p_Ann__Ann_Cy + 0 p_Bob__Ann_Cy + 0 p_ZoONeilV4__Ann_Cy + 0 p_Cy__Ann_Cy
   - 3 y_Ann_ZoONeilV4__Ann_Cy - 3 y_ZoONeilV4_Ann__Ann_Cy - 3 y_ZoONeilV4_Bob__Ann_Cy - 3 y_Bob_ZoONeilV4__Ann_Cy
   - 3 y_Ann_Cy__Ann_Cy - 3 y_Cy_Ann__Ann_Cy + 0 v__Bob_ZoONeilV4 + 0 x_Kay_Ann__Bob_ZoONeilV4
   + 0 x_Ann_Kay__Bob_ZoONeilV4 + 0 x_Kay_Bob__Bob_ZoONeilV4 + 0 x_Bob_Kay__Bob_ZoONeilV4
   + 0 x_Ann_ZoONeilV4__Bob_ZoONeilV4 + 0 x_ZoONeilV4_Ann__Bob_ZoONeilV4 + 0 x_ZoONeilV4_Bob__Bob_ZoONeilV4
   + 0 x_Bob_ZoONeilV4__Bob_ZoONeilV4 + 0 x_Ann_Cy__Bob_ZoONeilV4 + 0 x_Cy_Ann__Bob_ZoONeilV4
   + 0 p_Ann__Bob_ZoONeilV4 + 0 p_Bob__Bob_ZoONeilV4 + 0 p_ZoONeilV4__Bob_ZoONeilV4 + 0 p_Cy__Bob_ZoONeilV4
   + 0 y_Ann_ZoONeilV4__Bob_ZoONeilV4 + 0 y_ZoONeilV4_Ann__Bob_ZoONeilV4 + 0 y_ZoONeilV4_Bob__Bob_ZoONeilV4
   + 0 y_Bob_ZoONeilV4__Bob_ZoONeilV4 + 0 y_Ann_Cy__Bob_ZoONeilV4 + 0 y_Cy_Ann__Bob_ZoONeilV4
   + 3 v__Bob_Cy + 0 x_Kay_Ann__Bob_Cy + 0 x_Ann_Kay__Bob_Cy + 0 x_Kay_Bob__Bob_Cy + 0 x_Bob_Kay__Bob_Cy
   + 0 x_Ann_ZoONeilV4__Bob_Cy + 0 x_ZoONeilV4_Ann__Bob_Cy + 0 x_ZoONeilV4_Bob__Bob_Cy + 0 x_Bob_ZoONeilV4__Bob_Cy
   + 0 x_Ann_Cy__Bob_Cy + 0 x_Cy_Ann__Bob_Cy + 0 p_Ann__Bob_Cy + 0 p_Bob__Bob_Cy + 0 p_ZoONeilV4__Bob_Cy
   + 0 p_Cy__Bob_Cy - 3 y_Ann_ZoONeilV4__Bob_Cy - 3 y_ZoONeilV4_Ann__Bob_Cy - 3 y_ZoONeilV4_Bob__Bob_Cy
   - 3 y_Bob_ZoONeilV4__Bob_Cy - 3 y_Ann_Cy__Bob_Cy - 3 y_Cy_Ann__Bob_Cy + 0 v__ZoONeilV4_Cy
   + 0 x_Kay_Ann__ZoONeilV4_Cy + 0 x_Ann_Kay__ZoONeilV4_Cy + 0 x_Kay_Bob__ZoONeilV4_Cy + 0 x_Bob_Kay__ZoONeilV4_Cy
   + 0 x_Ann_ZoONeilV4__ZoONeilV4_Cy + 0 x_ZoONeilV4_Ann__ZoONeilV4_Cy + 0 x_ZoONeilV4_Bob__ZoONeilV4_Cy
   + 0 x_Bob_ZoONeilV4__ZoONeilV4_Cy + 0 x_Ann_Cy__ZoONeilV4_Cy + 0 x_Cy_Ann__ZoONeilV4_Cy
   + 0 p_Ann__ZoONeilV4_Cy + 0 p_Bob__ZoONeilV4_Cy + 0 p_ZoONeilV4__ZoONeilV4_Cy + 0 p_Cy__ZoONeilV4_Cy
   + 0 y_Ann_ZoONeilV4__ZoONeilV4_Cy + 0 y_ZoONeilV4_Ann__ZoONeilV4_Cy + 0 y_ZoONeilV4_Bob__ZoONeilV4_Cy
   + 0 y_Bob_ZoONeilV4__ZoONeilV4_Cy + 0 y_Ann_Cy__ZoONeilV4_Cy + 0 y_Cy_Ann__ZoONeilV4_Cy
   + 0 load
Subject To
 budget: z_Kay + z_Ann + z_Bob + z_ZoONeilV4 + 2 z_Cy >= 5
 key: z_Kay = 1
 tail_Kay_Ann: w_Kay_Ann - z_Kay <= 0
 head_Kay_Ann: w_Kay_Ann - z_Ann <= 0
 both_Kay_Ann: w_Kay_Ann - z_Kay - z_Ann >= -1
 tail_Ann_Kay: w_Ann_Kay - z_Ann <= 0
 head_Ann_Kay: w_Ann_Kay - z_Kay <= 0
 both_Ann_Kay: w_Ann_Kay - z_Ann - z_Kay >= -1
 tail_Kay_Bob: w_Kay_Bob - z_Kay <= 0
 head_Kay_Bob: w_Kay_Bob - z_Bob <= 0
 both_Kay_Bob: w_Kay_Bob - z_Kay - z_Bob >= -1
 tail_Bob_Kay: w_Bob_Kay - z_Bob <= 0
 head_Bob_Kay: w_Bob_Kay - z_Kay <= 0
 both_Bob_Kay: w_Bob_Kay - z_Bob - z_Kay >= -1
 tail_Ann_ZoONeilV4: w_Ann_ZoONeilV4 - z_Ann <= 0
 head_Ann_ZoONeilV4: w_Ann_ZoONeilV4 - z_ZoONeilV4 <= 0
 both_Ann_ZoONeilV4: w_Ann_ZoONeilV4 - z_Ann - z_ZoONeilV4 >= -1
 tail_ZoONeilV4_Ann: w_ZoONeilV4_Ann - z_ZoONeilV4 <= 0
 head_ZoONeilV4_Ann: w_ZoONeilV4_Ann - z_Ann <= 0
 both_ZoONeilV4_Ann: w_ZoONeilV4_Ann - z_ZoONeilV4 - z_Ann >= -1
 tail_ZoONeilV4_Bob: w_ZoONeilV4_Bob - z_ZoONeilV4 <= 0
 head_ZoONeilV4_Bob: w_ZoONeilV4_Bob - z_Bob <= 0
 both_ZoONeilV4_Bob: w_ZoONeilV4_Bob - z_ZoONeilV4 - z_Bob >= -1
 tail_Bob_ZoONeilV4: w_Bob_ZoONeilV4 - z_Bob <= 0
 head_Bob_ZoONeilV4: w_Bob_ZoONeilV4 - z_ZoONeilV4 <= 0
 both_Bob_ZoONeilV4: w_Bob_ZoONeilV4 - z_Bob - z_ZoONeilV4 >= -1
 tail_Ann_Cy: w_Ann_Cy - z_Ann <= 0
 head_Ann_Cy: w_Ann_Cy - z_Cy <= 0
 both_Ann_Cy: w_Ann_Cy - z_Ann - z_Cy >= -1
 tail_Cy_Ann: w_Cy_Ann - z_Cy <= 0
 head_Cy_Ann: w_Cy_Ann - z_Ann <= 0
 both_Cy_Ann: w_Cy_Ann - z_Cy - z_Ann >= -1
 flow_Kay__Ann_Bob: x_Kay_Ann__Ann_Bob - x_Ann_Kay__Ann_Bob + x_Kay_Bob__Ann_Bob - x_Bob_Kay__Ann_Bob = 0
 flow_Ann__Ann_Bob: x_Ann_Kay__Ann_Bob - x_Kay_Ann__Ann_Bob + x_Ann_ZoONeilV4__Ann_Bob - x_ZoONeilV4_Ann__Ann_Bob
   + x_Ann_Cy__Ann_Bob - x_Cy_Ann__Ann_Bob - v__Ann_Bob = 0
 flow_Bob__Ann_Bob: x_Bob_Kay__Ann_Bob - x_Kay_Bob__Ann_Bob + x_Bob_ZoONeilV4__Ann_Bob - x_ZoONeilV4_Bob__Ann_Bob
   + v__Ann_Bob = 0
 flow_ZoONeilV4__Ann_Bob: x_ZoONeilV4_Ann__Ann_Bob - x_Ann_ZoONeilV4__Ann_Bob + x_ZoONeilV4_Bob__Ann_Bob
   - x_Bob_ZoONeilV4__Ann_Bob = 0
 flow_Cy__Ann_Bob: x_Cy_Ann__Ann_Bob - x_Ann_Cy__Ann_Bob = 0
 cap_Kay_Ann__Ann_Bob: x_Kay_Ann__Ann_Bob - w_Kay_Ann <= 0
 cap_Ann_Kay__Ann_Bob: x_Ann_Kay__Ann_Bob - w_Ann_Kay <= 0
 cap_Kay_Bob__Ann_Bob: x_Kay_Bob__Ann_Bob - w_Kay_Bob <= 0
 cap_Bob_Kay__Ann_Bob: x_Bob_Kay__Ann_Bob - w_Bob_Kay <= 0
 cap_Ann_ZoONeilV4__Ann_Bob: x_Ann_ZoONeilV4__Ann_Bob - w_Ann_ZoONeilV4 <= 0
 cap_ZoONeilV4_Ann__Ann_Bob: x_ZoONeilV4_Ann__Ann_Bob - w_ZoONeilV4_Ann <= 0
 cap_ZoONeilV4_Bob__Ann_Bob: x_ZoONeilV4_Bob__Ann_Bob - w_ZoONeilV4_Bob <= 0
 cap_Bob_ZoONeilV4__Ann_Bob: x_Bob_ZoONeilV4__Ann_Bob - w_Bob_ZoONeilV4 <= 0
 cap_Ann_Cy__Ann_Bob: x_Ann_Cy__Ann_Bob - w_Ann_Cy <= 0
 cap_Cy_Ann__Ann_Bob: x_Cy_Ann__Ann_Bob - w_Cy_Ann <= 0
 cut_Ann_ZoONeilV4__Ann_Bob: p_Ann__Ann_Bob - p_ZoONeilV4__Ann_Bob + y_Ann_ZoONeilV4__Ann_Bob
   - w_Ann_ZoONeilV4 >= -1
 cut_ZoONeilV4_Ann__Ann_Bob: p_ZoONeilV4__Ann_Bob - p_Ann__Ann_Bob + y_ZoONeilV4_Ann__Ann_Bob
   - w_ZoONeilV4_Ann >= -1
 cut_ZoONeilV4_Bob__Ann_Bob: p_ZoONeilV4__Ann_Bob - p_Bob__Ann_Bob + y_ZoONeilV4_Bob__Ann_Bob
   - w_ZoONeilV4_Bob >= -1
 cut_Bob_ZoONeilV4__Ann_Bob: p_Bob__Ann_Bob - p_ZoONeilV4__Ann_Bob + y_Bob_ZoONeilV4__Ann_Bob
   - w_Bob_ZoONeilV4 >= -1
 cut_Ann_Cy__Ann_Bob: p_Ann__Ann_Bob - p_Cy__Ann_Bob + y_Ann_Cy__Ann_Bob - w_Ann_Cy >= -1
 cut_Cy_Ann__Ann_Bob: p_Cy__Ann_Bob - p_Ann__Ann_Bob + y_Cy_Ann__Ann_Bob - w_Cy_Ann >= -1
 sep__Ann_Bob: - p_Ann__Ann_Bob + p_Bob__Ann_Bob >= 1
 flow_Kay__Ann_ZoONeilV4: x_Kay_Ann__Ann_ZoONeilV4 - x_Ann_Kay__Ann_ZoONeilV4 + x_Kay_Bob__Ann_ZoONeilV4
   - x_Bob_Kay__Ann_ZoONeilV4 = 0
 flow_Ann__Ann_ZoONeilV4: x_Ann_Kay__Ann_ZoONeilV4 - x_Kay_Ann__Ann_ZoONeilV4 + x_Ann_ZoONeilV4__Ann_ZoONeilV4
   - x_ZoONeilV4_Ann__Ann_ZoONeilV4 + x_Ann_Cy__Ann_ZoONeilV4 - x_Cy_Ann__Ann_ZoONeilV4 - v__Ann_ZoONeilV4 = 0
 flow_Bob__Ann_ZoONeilV4: x_Bob_Kay__Ann_ZoONeilV4 - x_Kay_Bob__Ann_ZoONeilV4 + x_Bob_ZoONeilV4__Ann_ZoONeilV4
   - x_ZoONeilV4_Bob__Ann_ZoONeilV4 = 0
 flow_ZoONeilV4__Ann_ZoONeilV4: x_ZoONeilV4_Ann__Ann_ZoONeilV4 - x_Ann_ZoONeilV4__Ann_ZoONeilV4
   + x_ZoONeilV4_Bob__Ann_ZoONeilV4 - x_Bob_ZoONeilV4__Ann_ZoONeilV4 + v__Ann_ZoONeilV4 = 0
 flow_Cy__Ann_ZoONeilV4: x_Cy_Ann__Ann_ZoONeilV4 - x_Ann_Cy__Ann_ZoONeilV4 = 0
 cap_Kay_Ann__Ann_ZoONeilV4: x_Kay_Ann__Ann_ZoONeilV4 - w_Kay_Ann <= 0
 cap_Ann_Kay__Ann_ZoONeilV4: x_Ann_Kay__Ann_ZoONeilV4 - w_Ann_Kay <= 0
 cap_Kay_Bob__Ann_ZoONeilV4: x_Kay_Bob__Ann_ZoONeilV4 - w_Kay_Bob <= 0
 cap_Bob_Kay__Ann_ZoONeilV4: x_Bob_Kay__Ann_ZoONeilV4 - w_Bob_Kay <= 0
 cap_Ann_ZoONeilV4__Ann_ZoONeilV4: x_Ann_ZoONeilV4__Ann_ZoONeilV4 - w_Ann_ZoONeilV4 <= 0
 cap_ZoONeilV4_Ann__Ann_ZoONeilV4: x_ZoONeilV4_Ann__Ann_ZoONeilV4 - w_ZoONeilV4_Ann <= 0
 cap_ZoONeilV4_Bob__Ann_ZoONeilV4: x_ZoONeilV4_Bob__Ann_ZoONeilV4 - w_ZoONeilV4_Bob <= 0
 cap_Bob_ZoONeilV4__Ann_ZoONeilV4: x_Bob_ZoONeilV4__Ann_ZoONeilV4 - w_Bob_ZoONeilV4 <= 0
 cap_Ann_Cy__Ann_ZoONeilV4: x_Ann_Cy__Ann_ZoONeilV4 - w_Ann_Cy <= 0
 cap_Cy_Ann__Ann_ZoONeilV4: x_Cy_Ann__Ann_ZoONeilV4 - w_Cy_Ann <= 0
 cut_Ann_ZoONeilV4__Ann_ZoONeilV4: p_Ann__Ann_ZoONeilV4 - p_ZoONeilV4__Ann_ZoONeilV4 + y_Ann_ZoONeilV4__Ann_ZoONeilV4
   - w_Ann_ZoONeilV4 >= -1
 cut_ZoONeilV4_Ann__Ann_ZoONeilV4: p_ZoONeilV4__Ann_ZoONeilV4 - p_Ann__Ann_ZoONeilV4 + y_ZoONeilV4_Ann__Ann_ZoONeilV4
   - w_ZoONeilV4_Ann >= -1
 cut_ZoONeilV4_Bob__Ann_ZoONeilV4: p_ZoONeilV4__Ann_ZoONeilV4 - p_Bob__Ann_ZoONeilV4 + y_ZoONeilV4_Bob__Ann_ZoONeilV4
   - w_ZoONeilV4_Bob >= -1
 cut_Bob_ZoONeilV4__Ann_ZoONeilV4: p_Bob__Ann_ZoONeilV4 - p_ZoONeilV4__Ann_ZoONeilV4 + y_Bob_ZoONeilV4__Ann_ZoONeilV4
   - w_Bob_ZoONeilV4 >= -1
 cut_Ann_Cy__Ann_ZoONeilV4: p_Ann__Ann_ZoONeilV4 - p_Cy__Ann_ZoONeilV4 + y_Ann_Cy__Ann_ZoONeilV4
   - w_Ann_Cy >= -1
 cut_Cy_Ann__Ann_ZoONeilV4: p_Cy__Ann_ZoONeilV4 - p_Ann__Ann_ZoONeilV4 + y_Cy_Ann__Ann_ZoONeilV4
   - w_Cy_Ann >= -1
 sep__Ann_ZoONeilV4: - p_Ann__Ann_ZoONeilV4 + p_ZoONeilV4__Ann_ZoONeilV4 >= 1
 flow_Kay__Ann_Cy: x_Kay_Ann__Ann_Cy - x_Ann_Kay__Ann_Cy + x_Kay_Bob__Ann_Cy - x_Bob_Kay__Ann_Cy = 0
 flow_Ann__Ann_Cy: x_Ann_Kay__Ann_Cy - x_Kay_Ann__Ann_Cy + x_Ann_ZoONeilV4__Ann_Cy - x_ZoONeilV4_Ann__Ann_Cy
   + x_Ann_Cy__Ann_Cy - x_Cy_Ann__Ann_Cy - v__Ann_Cy = 0
 flow_Bob__Ann_Cy: x_Bob_Kay__Ann_Cy - x_Kay_Bob__Ann_Cy + x_Bob_ZoONeilV4__Ann_Cy - x_ZoONeilV4_Bob__Ann_Cy = 0
 flow_ZoONeilV4__Ann_Cy: x_ZoONeilV4_Ann__Ann_Cy - x_Ann_ZoONeilV4__Ann_Cy + x_ZoONeilV4_Bob__Ann_Cy
   - x_Bob_ZoONeilV4__Ann_Cy = 0
 flow_Cy__Ann_Cy: x_Cy_Ann__Ann_Cy - x_Ann_Cy__Ann_Cy + v__Ann_Cy = 0
 cap_Kay_Ann__Ann_Cy: x_Kay_Ann__Ann_Cy - w_Kay_Ann <= 0
 cap_Ann_Kay__Ann_Cy: x_Ann_Kay__Ann_Cy - w_Ann_Kay <= 0
 cap_Kay_Bob__Ann_Cy: x_Kay_Bob__Ann_Cy - w_Kay_Bob <= 0
 cap_Bob_Kay__Ann_Cy: x_Bob_Kay__Ann_Cy - w_Bob_Kay <= 0
 cap_Ann_ZoONeilV4__Ann_Cy: x_Ann_ZoONeilV4__Ann_Cy - w_Ann_ZoONeilV4 <= 0
 cap_ZoONeilV4_Ann__Ann_Cy: x_ZoONeilV4_Ann__Ann_Cy - w_ZoONeilV4_Ann <= 0
 cap_ZoONeilV4_Bob__Ann_Cy: x_ZoONeilV4_Bob__Ann_Cy - w_ZoONeilV4_Bob <= 0
 cap_Bob_ZoONeilV4__Ann_Cy: x_Bob_ZoONeilV4__Ann_Cy - w_Bob_ZoONeilV4 <= 0
 cap_Ann_Cy__Ann_Cy: x_Ann_Cy__Ann_Cy - w_Ann_Cy <= 0
 cap_Cy_Ann__Ann_Cy: x_Cy_Ann__Ann_Cy - w_Cy_Ann <= 0
 cut_Ann_ZoONeilV4__Ann_Cy: p_Ann__Ann_Cy - p_ZoONeilV4__Ann_Cy + y_Ann_ZoONeilV4__Ann_Cy
   - w_Ann_ZoONeilV4 >= -1
 cut_ZoONeilV4_Ann__Ann_Cy: p_ZoONeilV4__Ann_Cy - p_Ann__Ann_Cy + y_ZoONeilV4_Ann__Ann_Cy
   - w_ZoONeilV4_Ann >= -1
 cut_ZoONeilV4_Bob__Ann_Cy: p_ZoONeilV4__Ann_Cy - p_Bob__Ann_Cy + y_ZoONeilV4_Bob__Ann_Cy
   - w_ZoONeilV4_Bob >= -1
 cut_Bob_ZoONeilV4__Ann_Cy: p_Bob__Ann_Cy - p_ZoONeilV4__Ann_Cy + y_Bob_ZoONeilV4__Ann_Cy
   - w_Bob_ZoONeilV4 >= -1
 cut_Ann_Cy__Ann_Cy: p_Ann__Ann_Cy - p_Cy__Ann_Cy + y_Ann_Cy__Ann_Cy - w_Ann_Cy >= -1
 cut_Cy_Ann__Ann_Cy: p_Cy__Ann_Cy - p_Ann__Ann_Cy + y_Cy_Ann__Ann_Cy - w_Cy_Ann >= -1
 sep__Ann_Cy: - p_Ann__Ann_Cy + p_Cy__Ann_Cy >= 1
 flow_Kay__Bob_ZoONeilV4: x_Kay_Ann__Bob_ZoONeilV4 - x_Ann_Kay__Bob_ZoONeilV4 + x_Kay_Bob__Bob_ZoONeilV4
   - x_Bob_Kay__Bob_ZoONeilV4 = 0
 flow_Ann__Bob_ZoONeilV4: x_Ann_Kay__Bob_ZoONeilV4 - x_Kay_Ann__Bob_ZoONeilV4 + x_Ann_ZoONeilV4__Bob_ZoONeilV4
   - x_ZoONeilV4_Ann__Bob_ZoONeilV4 + x_Ann_Cy__Bob_ZoONeilV4 - x_Cy_Ann__Bob_ZoONeilV4 = 0
 flow_Bob__Bob_ZoONeilV4: x_Bob_Kay__Bob_ZoONeilV4 - x_Kay_Bob__Bob_ZoONeilV4 + x_Bob_ZoONeilV4__Bob_ZoONeilV4
   - x_ZoONeilV4_Bob__Bob_ZoONeilV4 - v__Bob_ZoONeilV4 = 0
 flow_ZoONeilV4__Bob_ZoONeilV4: x_ZoONeilV4_Ann__Bob_ZoONeilV4 - x_Ann_ZoONeilV4__Bob_ZoONeilV4
   + x_ZoONeilV4_Bob__Bob_ZoONeilV4 - x_Bob_ZoONeilV4__Bob_ZoONeilV4 + v__Bob_ZoONeilV4 = 0
 flow_Cy__Bob_ZoONeilV4: x_Cy_Ann__Bob_ZoONeilV4 - x_Ann_Cy__Bob_ZoONeilV4 = 0
 cap_Kay_Ann__Bob_ZoONeilV4: x_Kay_Ann__Bob_ZoONeilV4 - w_Kay_Ann <= 0
 cap_Ann_Kay__Bob_ZoONeilV4: x_Ann_Kay__Bob_ZoONeilV4 - w_Ann_Kay <= 0
 cap_Kay_Bob__Bob_ZoONeilV4: x_Kay_Bob__Bob_ZoONeilV4 - w_Kay_Bob <= 0
 cap_Bob_Kay__Bob_ZoONeilV4: x_Bob_Kay__Bob_ZoONeilV4 - w_Bob_Kay <= 0
 cap_Ann_ZoONeilV4__Bob_ZoONeilV4: x_Ann_ZoONeilV4__Bob_ZoONeilV4 - w_Ann_ZoONeilV4 <= 0
 cap_ZoONeilV4_Ann__Bob_ZoONeilV4: x_ZoONeilV4_Ann__Bob_ZoONeilV4 - w_ZoONeilV4_Ann <= 0
 cap_ZoONeilV4_Bob__Bob_ZoONeilV4: x_ZoONeilV4_Bob__Bob_ZoONeilV4 - w_ZoONeilV4_Bob <= 0
 cap_Bob_ZoONeilV4__Bob_ZoONeilV4: x_Bob_ZoONeilV4__Bob_ZoONeilV4 - w_Bob_ZoONeilV4 <= 0
 cap_Ann_Cy__Bob_ZoONeilV4: x_Ann_Cy__Bob_ZoONeilV4 - w_Ann_Cy <= 0
 cap_Cy_Ann__Bob_ZoONeilV4: x_Cy_Ann__Bob_ZoONeilV4 - w_Cy_Ann <= 0
 cut_Ann_ZoONeilV4__Bob_ZoONeilV4: p_Ann__Bob_ZoONeilV4 - p_ZoONeilV4__Bob_ZoONeilV4 + y_Ann_ZoONeilV4__Bob_ZoONeilV4
   - w_Ann_ZoONeilV4 >= -1
 cut_ZoONeilV4_Ann__Bob_ZoONeilV4: p_ZoONeilV4__Bob_ZoONeilV4 - p_Ann__Bob_ZoONeilV4 + y_ZoONeilV4_Ann__Bob_ZoONeilV4
   - w_ZoONeilV4_Ann >= -1
 cut_ZoONeilV4_Bob__Bob_ZoONeilV4: p_ZoONeilV4__Bob_ZoONeilV4 - p_Bob__Bob_ZoONeilV4 + y_ZoONeilV4_Bob__Bob_ZoONeilV4
   - w_ZoONeilV4_Bob >= -1
 cut_Bob_ZoONeilV4__Bob_ZoONeilV4: p_Bob__Bob_ZoONeilV4 - p_ZoONeilV4__Bob_ZoONeilV4 + y_Bob_ZoONeilV4__Bob_ZoONeilV4
   - w_Bob_ZoONeilV4 >= -1
 cut_Ann_Cy__Bob_ZoONeilV4: p_Ann__Bob_ZoONeilV4 - p_Cy__Bob_ZoONeilV4 + y_Ann_Cy__Bob_ZoONeilV4
   - w_Ann_Cy >= -1
 cut_Cy_Ann__Bob_ZoONeilV4: p_Cy__Bob_ZoONeilV4 - p_Ann__Bob_ZoONeilV4 + y_Cy_Ann__Bob_ZoONeilV4
   - w_Cy_Ann >= -1
 sep__Bob_ZoONeilV4: - p_Bob__Bob_ZoONeilV4 + p_ZoONeilV4__Bob_ZoONeilV4 >= 1
 flow_Kay__Bob_Cy: x_Kay_Ann__Bob_Cy - x_Ann_Kay__Bob_Cy + x_Kay_Bob__Bob_Cy - x_Bob_Kay__Bob_Cy = 0
 flow_Ann__Bob_Cy: x_Ann_Kay__Bob_Cy - x_Kay_Ann__Bob_Cy + x_Ann_ZoONeilV4__Bob_Cy - x_ZoONeilV4_Ann__Bob_Cy
   + x_Ann_Cy__Bob_Cy - x_Cy_Ann__Bob_Cy = 0
 flow_Bob__Bob_Cy: x_Bob_Kay__Bob_Cy - x_Kay_Bob__Bob_Cy + x_Bob_ZoONeilV4__Bob_Cy - x_ZoONeilV4_Bob__Bob_Cy
   - v__Bob_Cy = 0
 flow_ZoONeilV4__Bob_Cy: x_ZoONeilV4_Ann__Bob_Cy - x_Ann_ZoONeilV4__Bob_Cy + x_ZoONeilV4_Bob__Bob_Cy
   - x_Bob_ZoONeilV4__Bob_Cy = 0
 flow_Cy__Bob_Cy: x_Cy_Ann__Bob_Cy - x_Ann_Cy__Bob_Cy + v__Bob_Cy = 0
 cap_Kay_Ann__Bob_Cy: x_Kay_Ann__Bob_Cy - w_Kay_Ann <= 0
 cap_Ann_Kay__Bob_Cy: x_Ann_Kay__Bob_Cy - w_Ann_Kay <= 0
 cap_Kay_Bob__Bob_Cy: x_Kay_Bob__Bob_Cy - w_Kay_Bob <= 0
 cap_Bob_Kay__Bob_Cy: x_Bob_Kay__Bob_Cy - w_Bob_Kay <= 0
 cap_Ann_ZoONeilV4__Bob_Cy: x_Ann_ZoONeilV4__Bob_Cy - w_Ann_ZoONeilV4 <= 0
 cap_ZoONeilV4_Ann__Bob_Cy: x_ZoONeilV4_Ann__Bob_Cy - w_ZoONeilV4_Ann <= 0
 cap_ZoONeilV4_Bob__Bob_Cy: x_ZoONeilV4_Bob__Bob_Cy - w_ZoONeilV4_Bob <= 0
 cap_Bob_ZoONeilV4__Bob_Cy: x_Bob_ZoONeilV4__Bob_Cy - w_Bob_ZoONeilV4 <= 0
 cap_Ann_Cy__Bob_Cy: x_Ann_Cy__Bob_Cy - w_Ann_Cy <= 0
 cap_Cy_Ann__Bob_Cy: x_Cy_Ann__Bob_Cy - w_Cy_Ann <= 0
 cut_Ann_ZoONeilV4__Bob_Cy: p_Ann__Bob_Cy - p_ZoONeilV4__Bob_Cy + y_Ann_ZoONeilV4__Bob_Cy
   - w_Ann_ZoONeilV4 >= -1
 cut_ZoONeilV4_Ann__Bob_Cy: p_ZoONeilV4__Bob_Cy - p_Ann__Bob_Cy + y_ZoONeilV4_Ann__Bob_Cy
   - w_ZoONeilV4_Ann >= -1
 cut_ZoONeilV4_Bob__Bob_Cy: p_ZoONeilV4__Bob_Cy - p_Bob__Bob_Cy + y_ZoONeilV4_Bob__Bob_Cy
   - w_ZoONeilV4_Bob >= -1
 cut_Bob_ZoONeilV4__Bob_Cy: p_Bob__Bob_Cy - p_ZoONeilV4__Bob_Cy + y_Bob_ZoONeilV4__Bob_Cy
   - w_Bob_ZoONeilV4 >= -1
 cut_Ann_Cy__Bob_Cy: p_Ann__Bob_Cy - p_Cy__Bob_Cy + y_Ann_Cy__Bob_Cy - w_Ann_Cy >= -1
 cut_Cy_Ann__Bob_Cy: p_Cy__Bob_Cy - p_Ann__Bob_Cy + y_Cy_Ann__Bob_Cy - w_Cy_Ann >= -1
 sep__Bob_Cy: - p_Bob__Bob_Cy + p_Cy__Bob_Cy >= 1
 flow_Kay__ZoONeilV4_Cy: x_Kay_Ann__ZoONeilV4_Cy - x_Ann_Kay__ZoONeilV4_Cy + x_Kay_Bob__ZoONeilV4_Cy
   - x_Bob_Kay__ZoONeilV4_Cy = 0
 flow_Ann__ZoONeilV4_Cy: x_Ann_Kay__ZoONeilV4_Cy - x_Kay_Ann__ZoONeilV4_Cy + x_Ann_ZoONeilV4__ZoONeilV4_Cy
   - x_ZoONeilV4_Ann__ZoONeilV4_Cy + x_Ann_Cy__ZoONeilV4_Cy - x_Cy_Ann__ZoONeilV4_Cy = 0
 flow_Bob__ZoONeilV4_Cy: x_Bob_Kay__ZoONeilV4_Cy - x_Kay_Bob__ZoONeilV4_Cy + x_Bob_ZoONeilV4__ZoONeilV4_Cy
   - x_ZoONeilV4_Bob__ZoONeilV4_Cy = 0
 flow_ZoONeilV4__ZoONeilV4_Cy: x_ZoONeilV4_Ann__ZoONeilV4_Cy - x_Ann_ZoONeilV4__ZoONeilV4_Cy
   + x_ZoONeilV4_Bob__ZoONeilV4_Cy - x_Bob_ZoONeilV4__ZoONeilV4_Cy - v__ZoONeilV4_Cy = 0
 flow_Cy__ZoONeilV4_Cy: x_Cy_Ann__ZoONeilV4_Cy - x_Ann_Cy__ZoONeilV4_Cy + v__ZoONeilV4_Cy = 0
 cap_Kay_Ann__ZoONeilV4_Cy: x_Kay_Ann__ZoONeilV4_Cy - w_Kay_Ann <= 0
 cap_Ann_Kay__ZoONeilV4_Cy: x_Ann_Kay__ZoONeilV4_Cy - w_Ann_Kay <= 0
 cap_Kay_Bob__ZoONeilV4_Cy: x_Kay_Bob__ZoONeilV4_Cy - w_Kay_Bob <= 0
 cap_Bob_Kay__ZoONeilV4_Cy: x_Bob_Kay__ZoONeilV4_Cy - w_Bob_Kay <= 0
 cap_Ann_ZoONeilV4__ZoONeilV4_Cy: x_Ann_ZoONeilV4__ZoONeilV4_Cy - w_Ann_ZoONeilV4 <= 0
 cap_ZoONeilV4_Ann__ZoONeilV4_Cy: x_ZoONeilV4_Ann__ZoONeilV4_Cy - w_ZoONeilV4_Ann <= 0
 cap_ZoONeilV4_Bob__ZoONeilV4_Cy: x_ZoONeilV4_Bob__ZoONeilV4_Cy - w_ZoONeilV4_Bob <= 0
 cap_Bob_ZoONeilV4__ZoONeilV4_Cy: x_Bob_ZoONeilV4__ZoONeilV4_Cy - w_Bob_ZoONeilV4 <= 0
 cap_Ann_Cy__ZoONeilV4_Cy: x_Ann_Cy__ZoONeilV4_Cy - w_Ann_Cy <= 0
 cap_Cy_Ann__ZoONeilV4_Cy: x_Cy_Ann__ZoONeilV4_Cy - w_Cy_Ann <= 0
 cut_Ann_ZoONeilV4__ZoONeilV4_Cy: p_Ann__ZoONeilV4_Cy - p_ZoONeilV4__ZoONeilV4_Cy + y_Ann_ZoONeilV4__ZoONeilV4_Cy
   - w_Ann_ZoONeilV4 >= -1
 cut_ZoONeilV4_Ann__ZoONeilV4_Cy: p_ZoONeilV4__ZoONeilV4_Cy - p_Ann__ZoONeilV4_Cy + y_ZoONeilV4_Ann__ZoONeilV4_Cy
   - w_ZoONeilV4_Ann >= -1
 cut_ZoONeilV4_Bob__ZoONeilV4_Cy: p_ZoONeilV4__ZoONeilV4_Cy - p_Bob__ZoONeilV4_Cy + y_ZoONeilV4_Bob__ZoONeilV4_Cy
   - w_ZoONeilV4_Bob >= -1
 cut_Bob_ZoONeilV4__ZoONeilV4_Cy: p_Bob__ZoONeilV4_Cy - p_ZoONeilV4__ZoONeilV4_Cy + y_Bob_ZoONeilV4__ZoONeilV4_Cy
   - w_Bob_ZoONeilV4 >= -1
 cut_Ann_Cy__ZoONeilV4_Cy: p_Ann__ZoONeilV4_Cy - p_Cy__ZoONeilV4_Cy + y_Ann_Cy__ZoONeilV4_Cy
   - w_Ann_Cy >= -1
 cut_Cy_Ann__ZoONeilV4_Cy: p_Cy__ZoONeilV4_Cy - p_Ann__ZoONeilV4_Cy + y_Cy_Ann__ZoONeilV4_Cy
   - w_Cy_Ann >= -1
 sep__ZoONeilV4_Cy: - p_ZoONeilV4__ZoONeilV4_Cy + p_Cy__ZoONeilV4_Cy >= 1
 total: v__Ann_Bob - y_Ann_ZoONeilV4__Ann_Bob - y_ZoONeilV4_Ann__Ann_Bob - y_ZoONeilV4_Bob__Ann_Bob
   - y_Bob_ZoONeilV4__Ann_Bob - y_Ann_Cy__Ann_Bob - y_Cy_Ann__Ann_Bob + 3 v__Ann_Cy - 3 y_Ann_ZoONeilV4__Ann_Cy
   - 3 y_ZoONeilV4_Ann__Ann_Cy - 3 y_ZoONeilV4_Bob__Ann_Cy - 3 y_Bob_ZoONeilV4__Ann_Cy - 3 y_Ann_Cy__Ann_Cy
   - 3 y_Cy_Ann__Ann_Cy + 3 v__Bob_Cy - 3 y_Ann_ZoONeilV4__Bob_Cy - 3 y_ZoONeilV4_Ann__Bob_Cy
   - 3 y_ZoONeilV4_Bob__Bob_Cy - 3 y_Bob_ZoONeilV4__Bob_Cy - 3 y_Ann_Cy__Bob_Cy - 3 y_Cy_Ann__Bob_Cy
   - load = 0
Bounds
 z_Ann = 1
 stamp = 704768
 p_Ann__Ann_Bob free
 p_Bob__Ann_Bob free
 p_ZoONeilV4__Ann_Bob free
 p_Cy__Ann_Bob free
 p_Ann__Ann_ZoONeilV4 free
 p_Bob__Ann_ZoONeilV4 free
 p_ZoONeilV4__Ann_ZoONeilV4 free
 p_Cy__Ann_ZoONeilV4 free
 p_Ann__Ann_Cy free
 p_Bob__Ann_Cy free
 p_ZoONeilV4__Ann_Cy free
 p_Cy__Ann_Cy free
 p_Ann__Bob_ZoONeilV4 free
 p_Bob__Bob_ZoONeilV4 free
 p_ZoONeilV4__Bob_ZoONeilV4 free
 p_Cy__Bob_ZoONeilV4 free
 p_Ann__Bob_Cy free
 p_Bob__Bob_Cy free
 p_ZoONeilV4__Bob_Cy free
 p_Cy__Bob_Cy free
 p_Ann__ZoONeilV4_Cy free
 p_Bob__ZoONeilV4_Cy free
 p_ZoONeilV4__ZoONeilV4_Cy free
 p_Cy__ZoONeilV4_Cy free
 load free
Binary
 z_Kay
 z_Bob
 z_ZoONeilV4
 z_Cy
General
 z_Ann
End
