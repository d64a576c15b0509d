\ LOMAX on 5 vertices and 5 edges. Key: Kay. Budget: 1.
\ LOMAX as a column for each set. The optimum is the key's load.
\ Sets evaluated to build it: 3. It holds for this budget alone.
\ Rows may be added: the model is exact for every allowed set, and r_NAME is 1
\ where a vertex is removed.
\ r_ZoONeilV4 removes Zoë O'Neil
Maximize
 obj:
   + 0 r_Bob + 0 r_ZoONeilV4 + 0 r_Cy + 0 stamp + set_1 + 0 set_2 + 4 set_3
Subject To
 pick: set_1 + set_2 + set_3 = 1
 member_Bob: set_2 - r_Bob = 0
 member_ZoONeilV4: set_3 - r_ZoONeilV4 = 0
 member_Cy: - r_Cy = 0
Bounds
 stamp = 7195518
Binary
 r_Bob
 r_ZoONeilV4
 r_Cy
End
