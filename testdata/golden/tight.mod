# The model below is written out for one instance. These declarations let its data file be loaded
# beside it, and the check stops a change there from going unnoticed.
set Vertices;
set Edges within {Vertices, Vertices};
param k symbolic in Vertices;              # the key vertex
param m >= 0;                              # the budget
set EdgesPrime within Edges;               # the edges of G' = G - k
param u {Edges} >= 0, default 1;           # capacities
param w {Vertices} >= 0, default 1;        # how many vertices each one stands for
param cost {Vertices} > 0, default 1;      # how much of the budget a removal uses
set Protected within Vertices default {};  # never removed

check: k = 'Kay' and m = 1 and card(Protected) = 1
    and card(Edges) = 5 and sum {(i,j) in Edges} u[i,j] = 5
    and sum {i in Vertices} w[i] = 6 and sum {i in Vertices} cost[i] = 6;

# LOMAX on 5 vertices and 5 edges. Key: Kay. Budget: 1.
# The tight formulation, after presolve. The optimum is the key's load.
# Not for editing: presolve has left out sets that a row of your own could make
# the best.
# To add rows, emit the model with --presolve=false.
var r_ZoONeilV4 binary;
var stamp >= 8877095 <= 8877095;
var l__Ann_Bob_1 >= 0 <= 1;
var v__Ann_Kay_1 >= 0 <= 1;
var x_Ann_ZoONeilV4__Ann_Kay_1 >= 0 <= 1;
var x_ZoONeilV4_Bob__Ann_Kay_1 >= 0 <= 1;
var x_Bob_ZoONeilV4__Ann_Kay_1 >= 0 <= 1;
var x_Ann_Kay__Ann_Kay_1 >= 0 <= 1;
var x_Bob_Kay__Ann_Kay_1 >= 0 <= 1;
var v__Bob_Kay_1 >= 0 <= 1;
var x_Ann_ZoONeilV4__Bob_Kay_1 >= 0 <= 1;
var x_ZoONeilV4_Ann__Bob_Kay_1 >= 0 <= 1;
var x_Bob_ZoONeilV4__Bob_Kay_1 >= 0 <= 1;
var x_Ann_Kay__Bob_Kay_1 >= 0 <= 1;
var x_Bob_Kay__Bob_Kay_1 >= 0 <= 1;
var d_Bob__Ann >= 0 <= 1;
var d_ZoONeilV4__Ann >= 0 <= 1;
var l__Ann_Bob_2 >= 0 <= 1;
var v__two_Ann >= 0 <= 2;
var x_Ann_ZoONeilV4__two_Ann >= 0 <= 1;
var x_ZoONeilV4_Bob__two_Ann >= 0 <= 1;
var x_Bob_ZoONeilV4__two_Ann >= 0 <= 1;
var x_Ann_Kay__two_Ann >= 0 <= 1;
var x_Bob_Kay__two_Ann >= 0 <= 1;
var v__two_Bob >= 0 <= 2;
var x_Ann_ZoONeilV4__two_Bob >= 0 <= 1;
var x_ZoONeilV4_Ann__two_Bob >= 0 <= 1;
var x_Bob_ZoONeilV4__two_Bob >= 0 <= 1;
var x_Ann_Kay__two_Bob >= 0 <= 1;
var x_Bob_Kay__two_Bob >= 0 <= 1;
var b_Ann_ZoONeilV4 >= 0 <= 1;
var b_ZoONeilV4_Bob >= 0 <= 1;
var dd_Bob__Ann >= 0 <= 1;
var dd_ZoONeilV4__Ann >= 0 <= 1;
var a_Bob__Ann_ZoONeilV4 >= 0 <= 1;
var a_ZoONeilV4__Ann_ZoONeilV4 >= 0 <= 1;
var a_Ann__ZoONeilV4_Bob >= 0 <= 1;
var a_Bob__ZoONeilV4_Bob >= 0 <= 1;

maximize obj:
   + 3*l__Ann_Bob_1 + l__Ann_Bob_2
;

s.t. budget: r_ZoONeilV4 <= 1;
s.t. flow_Ann__Ann_Kay_1: x_Ann_ZoONeilV4__Ann_Kay_1 + x_Ann_Kay__Ann_Kay_1 - v__Ann_Kay_1 = 0;
s.t. flow_Bob__Ann_Kay_1: x_Bob_ZoONeilV4__Ann_Kay_1 + x_Bob_Kay__Ann_Kay_1 - x_ZoONeilV4_Bob__Ann_Kay_1 = 0;
s.t. flow_ZoONeilV4__Ann_Kay_1: x_ZoONeilV4_Bob__Ann_Kay_1 - x_Ann_ZoONeilV4__Ann_Kay_1 - x_Bob_ZoONeilV4__Ann_Kay_1 = 0;
s.t. cap_ZoONeilV4__Ann_Kay_1: x_Ann_ZoONeilV4__Ann_Kay_1 + x_Bob_ZoONeilV4__Ann_Kay_1 + r_ZoONeilV4 <= 1;
s.t. reach_Ann__Ann_Bob_1: l__Ann_Bob_1 - v__Ann_Kay_1 <= 0;
s.t. flow_Ann__Bob_Kay_1: x_Ann_ZoONeilV4__Bob_Kay_1 + x_Ann_Kay__Bob_Kay_1 - x_ZoONeilV4_Ann__Bob_Kay_1 = 0;
s.t. flow_Bob__Bob_Kay_1: x_Bob_ZoONeilV4__Bob_Kay_1 + x_Bob_Kay__Bob_Kay_1 - v__Bob_Kay_1 = 0;
s.t. flow_ZoONeilV4__Bob_Kay_1: x_ZoONeilV4_Ann__Bob_Kay_1 - x_Ann_ZoONeilV4__Bob_Kay_1 - x_Bob_ZoONeilV4__Bob_Kay_1 = 0;
s.t. cap_ZoONeilV4__Bob_Kay_1: x_Ann_ZoONeilV4__Bob_Kay_1 + x_Bob_ZoONeilV4__Bob_Kay_1 + r_ZoONeilV4 <= 1;
s.t. reach_Bob__Ann_Bob_1: l__Ann_Bob_1 - v__Bob_Kay_1 <= 0;
s.t. dstep_Ann_ZoONeilV4__Ann: d_ZoONeilV4__Ann - r_ZoONeilV4 <= 0;
s.t. dstep_ZoONeilV4_Bob__Ann: d_Bob__Ann - d_ZoONeilV4__Ann <= 0;
s.t. dstep_Bob_ZoONeilV4__Ann: d_ZoONeilV4__Ann - d_Bob__Ann - r_ZoONeilV4 <= 0;
s.t. apart__Ann_Bob_1: l__Ann_Bob_1 - d_Bob__Ann <= 0;
s.t. reach_Ann__Ann_Bob_2: l__Ann_Bob_2 - v__Ann_Kay_1 <= 0;
s.t. reach_Bob__Ann_Bob_2: l__Ann_Bob_2 - v__Bob_Kay_1 <= 0;
s.t. half_Ann_ZoONeilV4__two_Ann: 2*x_Ann_ZoONeilV4__two_Ann - v__two_Ann <= 0;
s.t. half_ZoONeilV4_Bob__two_Ann: 2*x_ZoONeilV4_Bob__two_Ann + 2*x_Bob_ZoONeilV4__two_Ann
   - v__two_Ann <= 0;
s.t. half_Ann_Kay__two_Ann: 2*x_Ann_Kay__two_Ann - v__two_Ann <= 0;
s.t. half_Bob_Kay__two_Ann: 2*x_Bob_Kay__two_Ann - v__two_Ann <= 0;
s.t. flow_Ann__two_Ann: x_Ann_ZoONeilV4__two_Ann + x_Ann_Kay__two_Ann - v__two_Ann = 0;
s.t. flow_Bob__two_Ann: x_Bob_ZoONeilV4__two_Ann + x_Bob_Kay__two_Ann - x_ZoONeilV4_Bob__two_Ann = 0;
s.t. flow_ZoONeilV4__two_Ann: x_ZoONeilV4_Bob__two_Ann - x_Ann_ZoONeilV4__two_Ann - x_Bob_ZoONeilV4__two_Ann = 0;
s.t. cap_ZoONeilV4__two_Ann: x_Ann_ZoONeilV4__two_Ann + x_Bob_ZoONeilV4__two_Ann + r_ZoONeilV4 <= 1;
s.t. twice_Ann__Ann_Bob_2: l__Ann_Bob_2 - 0.5*v__two_Ann - d_Bob__Ann <= 0;
s.t. half_Ann_ZoONeilV4__two_Bob: 2*x_Ann_ZoONeilV4__two_Bob + 2*x_ZoONeilV4_Ann__two_Bob
   - v__two_Bob <= 0;
s.t. half_ZoONeilV4_Bob__two_Bob: 2*x_Bob_ZoONeilV4__two_Bob - v__two_Bob <= 0;
s.t. half_Ann_Kay__two_Bob: 2*x_Ann_Kay__two_Bob - v__two_Bob <= 0;
s.t. half_Bob_Kay__two_Bob: 2*x_Bob_Kay__two_Bob - v__two_Bob <= 0;
s.t. flow_Ann__two_Bob: x_Ann_ZoONeilV4__two_Bob + x_Ann_Kay__two_Bob - x_ZoONeilV4_Ann__two_Bob = 0;
s.t. flow_Bob__two_Bob: x_Bob_ZoONeilV4__two_Bob + x_Bob_Kay__two_Bob - v__two_Bob = 0;
s.t. flow_ZoONeilV4__two_Bob: x_ZoONeilV4_Ann__two_Bob - x_Ann_ZoONeilV4__two_Bob - x_Bob_ZoONeilV4__two_Bob = 0;
s.t. cap_ZoONeilV4__two_Bob: x_Ann_ZoONeilV4__two_Bob + x_Bob_ZoONeilV4__two_Bob + r_ZoONeilV4 <= 1;
s.t. twice_Bob__Ann_Bob_2: l__Ann_Bob_2 - 0.5*v__two_Bob - d_Bob__Ann <= 0;
s.t. ddstep_Ann_ZoONeilV4__Ann: dd_ZoONeilV4__Ann - r_ZoONeilV4 - b_Ann_ZoONeilV4 <= 0;
s.t. ddstep_ZoONeilV4_Bob__Ann: dd_Bob__Ann - dd_ZoONeilV4__Ann - b_ZoONeilV4_Bob <= 0;
s.t. ddstep_Bob_ZoONeilV4__Ann: dd_ZoONeilV4__Ann - dd_Bob__Ann - r_ZoONeilV4 - b_ZoONeilV4_Bob <= 0;
s.t. bridged__Ann_Bob_2: l__Ann_Bob_2 - dd_Bob__Ann <= 0;
s.t. astep_ZoONeilV4_Bob__Ann_ZoONeilV4: a_Bob__Ann_ZoONeilV4 - a_ZoONeilV4__Ann_ZoONeilV4 <= 0;
s.t. astep_Bob_ZoONeilV4__Ann_ZoONeilV4: a_ZoONeilV4__Ann_ZoONeilV4 - a_Bob__Ann_ZoONeilV4
   - r_ZoONeilV4 <= 0;
s.t. bridge_Ann_ZoONeilV4: b_Ann_ZoONeilV4 - a_ZoONeilV4__Ann_ZoONeilV4 + r_ZoONeilV4 <= 0;
s.t. astep_ZoONeilV4_Ann__ZoONeilV4_Bob: a_Ann__ZoONeilV4_Bob <= 0;
s.t. bridge_ZoONeilV4_Bob: b_ZoONeilV4_Bob - a_Bob__ZoONeilV4_Bob <= 0;

# GLPK drops a variable that nothing uses.
s.t. uses_stamp: stamp >= 8877095;

end;
