\ LOMAX on 5 vertices and 5 edges. Key: Kay. Budget: 1.
\ LOMAX as a column for each set. The optimum is the key's load.
\ Sets evaluated to build it: 3.
\ Rows and columns may be added: the model is exact for every set.
\ r_NAME is 1 where a vertex is removed.
\ r_ZoONeilV4 removes Zoë O'Neil
\ It has only the sets of this budget, and no budget row. For a larger budget,
\ emit it again.
\ The column load is a lower estimate of the set's load, and exact where the
\ objective pushes it up.
\ So load >= 50 asks for a load of 50, but load <= 50 rules out no set.
Maximize
 obj:
   + 0 r_Bob + 0 r_ZoONeilV4 + 0 r_Cy + 0 stamp + set_1 + 0 set_2 + 4 set_3 + 0 load
Subject To
 pick: set_1 + set_2 + set_3 = 1
 member_Bob: set_2 - r_Bob = 0
 member_ZoONeilV4: set_3 - r_ZoONeilV4 = 0
 member_Cy: - r_Cy = 0
 total: set_1 + 4 set_3 - load = 0
Bounds
 stamp = 895518
 load free
Binary
 r_Bob
 r_ZoONeilV4
 r_Cy
End
