# Passes every test.

        .data
twice:  .asciiz "Twice: "

        .text
main:   li   $v0, 5
        syscall
        add  $t0, $v0, $v0
        la   $a0, twice
        li   $v0, 4
        syscall
        move $a0, $t0
        li   $v0, 1
        syscall
        li   $a0, '\n'
        li   $v0, 11
        syscall
        li   $v0, 10
        syscall

sum:    li   $v0, 0
next:   beqz $a1, summed
        lw   $t0, 0($a0)
        add  $v0, $v0, $t0
        addi $a0, $a0, 4
        addi $a1, $a1, -1
        j    next
summed: jr   $ra

shout:  lbu  $t0, 0($a0)
        beqz $t0, done
        blt  $t0, 'a', keep
        bgt  $t0, 'z', keep
        addi $t0, $t0, -32
        sb   $t0, 0($a0)
keep:   addi $a0, $a0, 1
        j    shout
done:   jr   $ra
