# Reads a count and that many numbers, sorts them, and prints them with their sum.

        .data
array:  .space 400
total:  .asciiz "\nSum: "

        .text
main:   li   $v0, 5
        syscall
        sll  $s0, $v0, 2
        li   $s1, 0
read:   li   $v0, 5
        syscall
        sw   $v0, array($s1)
        addi $s1, $s1, 4
        blt  $s1, $s0, read
        la   $a0, array
        add  $a1, $a0, $s0
        jal  sort
        li   $s1, 0
        li   $s2, 0
print:  lw   $a0, array($s1)
        add  $s2, $s2, $a0
        li   $v0, 1
        syscall
        li   $a0, ' '
        li   $v0, 11
        syscall
        addi $s1, $s1, 4
        blt  $s1, $s0, print
        la   $a0, total
        li   $v0, 4
        syscall
        move $a0, $s2
        li   $v0, 1
        syscall
        li   $v0, 10
        syscall

sort:   move $t0, $a0
outer:  addi $t0, $t0, 4
        bge  $t0, $a1, sorted
        lw   $t2, 0($t0)
        move $t1, $t0
inner:  ble  $t1, $a0, place
        lw   $t3, -4($t1)
        ble  $t3, $t2, place
        sw   $t3, 0($t1)
        addi $t1, $t1, -4
        j    inner
place:  sw   $t2, 0($t1)
        j    outer
sorted: jr   $ra
