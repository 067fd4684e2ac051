# Prints a space too many, and keeps its total in $s0 without saving it. Only `shout` is right.

        .data
twice:  .asciiz "Twice:  "

        .text
main:   li   $v0, 5
        syscall
        sll  $t0, $v0, 1
        la   $a0, twice
        li   $v0, 4
        syscall
        move $a0, $t0
        li   $v0, 1
        syscall
        li   $v0, 10
        syscall

sum:    li   $s0, 0
        j    test
more:   lw   $t0, 0($a0)
        add  $s0, $s0, $t0
        addi $a0, $a0, 4
test:   addi $a1, $a1, -1
        bgez $a1, more
        move $v0, $s0
        jr   $ra

shout:  lbu  $t0, 0($a0)
        addi $t1, $t0, -97
        bgeu $t1, 26, store
        addi $t0, $t0, -32
store:  sb   $t0, 0($a0)
        addi $a0, $a0, 1
        bnez $t0, shout
        jr   $ra
