# Uses an instruction that the assignment forbids.

main:   li   $v0, 5
        syscall
        mul  $a0, $v0, 2
