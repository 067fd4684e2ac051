# Counts the primes below a million a hundred times over, and then works out fib(37) by recursion.

        .eqv LIMIT 1000000

        .data
marks:  .space LIMIT

        .text
main:   li   $s0, 100
again:  jal  sieve
        addi $s0, $s0, -1
        bgtz $s0, again
        move $a0, $v0
        li   $v0, 1
        syscall
        li   $a0, ' '
        li   $v0, 11
        syscall
        li   $a0, 37
        jal  fib
        move $a0, $v0
        li   $v0, 1
        syscall
        li   $v0, 10
        syscall

# A multiple is marked with the number of the round, so nothing needs clearing.
sieve:  li   $v0, 0
        li   $t0, 2
        li   $t3, LIMIT
number: lbu  $t1, marks($t0)
        beq  $t1, $s0, next
        addi $v0, $v0, 1
        move $t2, $t0
mark:   sb   $s0, marks($t2)
        add  $t2, $t2, $t0
        blt  $t2, $t3, mark
next:   addi $t0, $t0, 1
        blt  $t0, $t3, number
        jr   $ra

fib:    move $v0, $a0
        blt  $a0, 2, return
        addi $sp, $sp, -12
        sw   $ra, 8($sp)
        sw   $a0, 4($sp)
        addi $a0, $a0, -1
        jal  fib
        sw   $v0, 0($sp)
        lw   $a0, 4($sp)
        addi $a0, $a0, -2
        jal  fib
        lw   $t0, 0($sp)
        add  $v0, $v0, $t0
        lw   $ra, 8($sp)
        addi $sp, $sp, 12
return: jr   $ra
