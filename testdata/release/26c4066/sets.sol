c Problem:    
c Rows:       9
c Columns:    26
c Non-zeros:  54
c Status:     INTEGER OPTIMAL
c Objective:  obj = 48 (MAXimum)
c
s mip 9 26 o 48
i 1 0
i 2 1
i 3 0
i 4 0
i 5 0
i 6 0
i 7 0
i 8 0
i 9 0
j 1 0
j 2 0
j 3 1
j 4 0
j 5 0
j 6 1
j 7 0
j 8 7620101
j 9 0
j 10 0
j 11 0
j 12 0
j 13 0
j 14 0
j 15 0
j 16 0
j 17 0
j 18 0
j 19 1
j 20 0
j 21 0
j 22 0
j 23 0
j 24 0
j 25 0
j 26 0
e o f
