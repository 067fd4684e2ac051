# Passes the first test. The functions are in the other file.

        .data
twice:  .asciiz "Twice: "
end:    .asciiz "\n"

        .macro print (%service, %register)
        move $a0, %register
        li   $v0, %service
        syscall
        .end_macro

        .text
main:   li   $v0, 5
        syscall
        sll  $t1, $v0, 1
        la   $t0, twice
        la   $t2, end
        print (4, $t0)
        print (1, $t1)
        print (4, $t2)
        li   $v0, 10
        syscall
