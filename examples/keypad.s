# The Digital Lab Sim: each key that is pressed appears on the right digit, and the one before it moves to the left.

        .eqv RIGHT 0xffff0010
        .eqv LEFT  0xffff0011
        .eqv SCAN  0xffff0012
        .eqv KEY   0xffff0014

        .data
shapes: .byte 0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07
        .byte 0x7f, 0x6f, 0x77, 0x7c, 0x39, 0x5e, 0x79, 0x71

        .text
main:   li   $s0, 0             # what the right digit shows
poll:   li   $a0, 20
        li   $v0, 32            # sleep
        syscall
        li   $t0, 0x0f          # Scan all four rows.
        sb   $t0, SCAN
        lbu  $t0, KEY           # One bit for the row, and one above those for the column.
        beqz $t0, poll

        andi $t1, $t0, 0x0f
        clz  $t1, $t1           # 31 - row
        clz  $t2, $t0           # 27 - column
        sll  $t1, $t1, 2
        add  $t1, $t1, $t2
        li   $t2, 151
        sub  $t1, $t2, $t1      # 4 * row + column
        sb   $s0, LEFT
        lbu  $s0, shapes($t1)
        sb   $s0, RIGHT
        j    poll
