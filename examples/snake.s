# Snake. Steer with w, a, s and d, and eat the red apples.
# Keep off the walls and yourself.
#
# Display width: 512            Unit width: 16
# Display height: 512           Unit height: 16
# Base address: 0x10010000

        .eqv KEY_READY 0xffff0000
        .eqv KEY       0xffff0004
        .eqv ROW       128              # bytes: 32 cells of one word
        .eqv SIZE      4096
        .eqv WALL      0x39404c
        .eqv SNAKE     0x4cc368
        .eqv APPLE     0xe5484d

        .macro service (%number)
        li   $v0, %number
        syscall
        .end_macro

        .data
screen: .space SIZE
body:   .space SIZE                     # a ring of the snake's cells, as offsets into the screen
intro:  .asciiz "Press w, a, s or d to start.\n"
over:   .asciiz "Game over. Apples: "

# $s0 and $s1 are the head's and the tail's places in the ring, $s2 the step to the next cell, and $s3 the score.
        .text
main:   jal  draw_walls
        li   $s0, 0
        li   $s1, 0
        li   $s2, 0
        li   $s3, 0
        li   $t0, 16 * ROW + 64
        sw   $t0, body
        li   $t1, SNAKE
        sw   $t1, screen($t0)
        jal  drop_apple
        la   $a0, intro
        service (4)

frame:  li   $a0, 120
        service (32)                    # sleep
        move $a0, $s2
        jal  steer
        move $s2, $v0
        beqz $s2, frame

        lw   $t0, body($s0)             # Move the head.
        add  $t0, $t0, $s2
        lw   $t1, screen($t0)
        beq  $t1, WALL, crash
        beq  $t1, SNAKE, crash
        addi $s0, $s0, 4
        andi $s0, $s0, SIZE - 1
        sw   $t0, body($s0)
        li   $t2, SNAKE
        sw   $t2, screen($t0)
        beq  $t1, APPLE, eat

        lw   $t0, body($s1)             # Move the tail.
        sw   $zero, screen($t0)
        addi $s1, $s1, 4
        andi $s1, $s1, SIZE - 1
        j    frame

eat:    addi $s3, $s3, 1
        li   $a0, 84
        jal  beep
        jal  drop_apple
        j    frame

crash:  li   $a0, 40
        jal  beep
        la   $a0, over
        service (4)
        move $a0, $s3
        service (1)
        service (10)

# Returns the step that the last key asks for, or else the old step, $a0. The snake cannot turn back on itself.
steer:  move $v0, $a0
        lw   $t0, KEY_READY
        andi $t0, $t0, 1
        beqz $t0, steered
        lw   $t0, KEY
        li   $t1, -ROW
        beq  $t0, 'w', turn
        li   $t1, ROW
        beq  $t0, 's', turn
        li   $t1, -4
        beq  $t0, 'a', turn
        li   $t1, 4
        bne  $t0, 'd', steered
turn:   add  $t0, $t1, $a0
        beqz $t0, steered
        move $v0, $t1
steered:
        jr   $ra

draw_walls:
        li   $t0, 0                     # along the top and bottom
        li   $t1, 0                     # down the sides
        li   $t2, WALL
brick:  sw   $t2, screen($t0)
        sw   $t2, screen + SIZE - ROW($t0)
        sw   $t2, screen($t1)
        sw   $t2, screen + ROW - 4($t1)
        addi $t0, $t0, 4
        addi $t1, $t1, ROW
        blt  $t0, ROW, brick
        jr   $ra

drop_apple:
        li   $a0, 0
        li   $a1, SIZE / 4
        service (42)                    # a random cell
        sll  $t0, $a0, 2
        lw   $t1, screen($t0)
        bnez $t1, drop_apple
        li   $t1, APPLE
        sw   $t1, screen($t0)
        jr   $ra

# Plays the pitch $a0.
beep:   li   $a1, 120
        li   $a2, 80
        li   $a3, 70
        service (31)
        jr   $ra
