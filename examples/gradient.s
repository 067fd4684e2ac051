# Paints the bitmap display. Display width: 256, display height: 256, unit width: 4.
# To save it: mips run gradient.s --bitmap=gradient.png --bitmap-size=256x256 --bitmap-unit=4

        .eqv SIDE 64

        .data
screen: .space SIDE * SIDE * 4

        .text
main:   la   $t0, screen
        li   $t1, 0             # y
row:    li   $t2, 0             # x
unit:   sll  $t3, $t2, 18       # Red grows to the right,
        sll  $t4, $t1, 2        # and blue downward.
        or   $t3, $t3, $t4
        sw   $t3, 0($t0)
        addi $t0, $t0, 4
        addi $t2, $t2, 1
        blt  $t2, SIDE, unit
        addi $t1, $t1, 1
        blt  $t1, SIDE, row
        li   $v0, 10            # exit
        syscall
