# `sum` counts on $t1 starting at 0, and `shout` changes every character and not only the letters.

sum:    blez $a1, finish
        lw   $t2, 0($a0)
        addu $t1, $t1, $t2
        addi $a0, $a0, 4
        addi $a1, $a1, -1
        b    sum
finish: move $v0, $t1
        jr   $ra

shout:  lb   $t0, 0($a0)
        andi $t0, $t0, 0xdf
        sb   $t0, 0($a0)
        addi $a0, $a0, 1
        bnez $t0, shout
        jr   $ra
