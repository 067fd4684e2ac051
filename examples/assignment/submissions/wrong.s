# Prints a space too many, and keeps its total in $s0 without saving it. It has no `shout`.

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
