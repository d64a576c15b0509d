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
# LOMAX as a column for each set, after presolve. The optimum is the key's load.
# Sets evaluated to build it: 2. It holds for this budget alone.
# Not for editing: presolve has left out sets that a row of your own could make
# the best.
# To add rows, emit the model with --presolve=false.
var r_ZoONeilV4 binary;
var stamp >= 1684630 <= 1684630;
var set_1 >= 0;
var set_2 >= 0;

maximize obj:
   + set_1 + 4*set_2
;

s.t. pick: set_1 + set_2 = 1;
s.t. member_ZoONeilV4: set_2 - r_ZoONeilV4 = 0;

# GLPK drops a variable that nothing uses.
s.t. uses_stamp: stamp >= 1684630;

end;
