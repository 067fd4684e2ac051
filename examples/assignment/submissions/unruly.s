# Prints for ever, loops for ever, and recurses for ever.

main:   li   $v0, 1
again:  syscall
        j    again

sum:    j    sum

shout:  addi $sp, $sp, -4096
        sw   $ra, 0($sp)
        jal  shout
