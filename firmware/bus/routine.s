; int routine(op, a, b): the bus in Cortex-M0 code, which runs on STM32, nRF52 and RP2040 alike.
;
; The syntax is that of the espruino CLI's assembler: every operation sets the flags, and popping lr
; returns. Op and At come from layout.ts.
;
; All data follows the code and is found relative to the PC, so the string may move between calls.
; No argument is a pointer, and each is checked before it indexes anything.
; r7 holds the data's address throughout. Subroutines may change r0-r3.
; Every delay loop is the same two aligned instructions, so that timing one times them all.

    push {r4,r5,r6,r7,lr}
    .align
    adr r7, data
    mov r4, r1
    mov r5, r2
    cmp r0, #Op.Write
    beq write
    cmp r0, #Op.Command
    beq command
    cmp r0, #Op.Begin
    beq begin
    cmp r0, #Op.Receive
    beq receive
    cmp r0, #Op.Spin
    beq spin
    b update

spin:
    lsl r2, r4, #16
    lsr r2, r2, #16
    bl delay
refuse:
    mov r0, #0
    pop {r4,r5,r6,r7,lr}

; ---- Write: r4 = address. r5 counts the good values, r3 walks all 33, and a bad one spoils r4.
write:
    mov r5, #0
    mov r3, #0
next_value:
    lsl r6, r3, #3
    add r6, r6, r7
    add r6, #At.Values
    ldr r0, [r6]
    ldr r1, [r6, #4]
    add r2, r1, 1
    beq value_done              ; empty
    sub r2, r1, r2
    str r2, [r6, #4]            ; empty from now on
    cmp r0, #0
    bne bad_value               ; 0 to 15 leave the low word clear
    lsl r0, r1, #1
    beq good_value              ; 0 or -0
    lsr r2, r1, #20
    mov r0, #1
    lsl r6, r0, #10
    sub r2, r2, r6
    add r2, #1                  ; the exponent; a sign makes it large
    cmp r2, #3
    bhi bad_value
    lsl r1, r1, #12             ; the fraction
whole_bits:
    sub r2, #1
    bmi fraction_left
    lsl r1, r1, #1
    adc r0, r0
    b whole_bits
fraction_left:
    cmp r1, #0
    beq good_value
bad_value:
    mov r4, #32
good_value:
    add r2, r7, r5
    add r2, #At.Scratch
    strb r0, [r2, #0]
    add r5, #1
value_done:
    add r3, #1
    cmp r3, #33
    bne next_value
    cmp r4, #31
    bhi refuse
    mov r3, r5
    beq refuse
    add r5, r5, r4
    cmp r5, #32
    bhi refuse
    mov r6, r7
    add r6, #At.Scratch
    add r2, r7, r4
    add r2, #At.Wanted
copy_value:
    sub r3, #1
    ldrb r0, [r6, r3]
    strb r0, [r2, r3]
    bne copy_value
    bl frame
    b accept

; ---- Begin: r4 = frame ID, r5 = address
begin:
    lsl r0, r4, #6
    orr r0, r5
    mov r1, #9
    bl open
    b accept

; ---- Command: r4 = count
command:
    bl use_bytes
    mov r0, #4
    mov r1, #3
    bl open
next_code:
    ldrb r0, [r6, #0]
    lsl r0, r0, #1              ; the don't-care bit
    mov r1, #9
    bl high_bit_first
    add r6, #1
    sub r4, #1
    bne next_code
    bl close
    b accept

; ---- Receive: r4 = count
receive:
    ldr r0, [r7, #At.RdLow]
    cmp r0, #0
    beq accept                  ; no RD pin
    bl use_bytes
next_nibble:
    mov r5, #0
    mov r1, #1
next_bit:
    mov r0, #At.RdLow
    bl read_half
    mov r0, #At.RdHigh
    bl read_half
    ldr r2, [r7, #At.Input]
    ldr r2, [r2]
    ldr r3, [r7, #At.Input+4]
    tst r2, r3
    beq bit_done
    orr r5, r1
bit_done:
    lsl r1, r1, #1
    cmp r1, #16
    bne next_bit
    strb r5, [r6, #0]
    add r6, #1
    sub r4, #1
    bne next_nibble
accept:
    mov r0, #1
    pop {r4,r5,r6,r7,lr}

; Points r6 at the scratch bytes, and holds the count in r4 to 1-32.
use_bytes:
    sub r4, #1
    mov r6, #31
    and r4, r6
    add r4, #1
    mov r6, r7
    add r6, #At.Scratch
    bx lr

; ---- Paint: r4 = hold, r5 = the only cell, counted from 1. Both move to the stack.
update:
    cmp r0, #Op.Flush
    beq flush
    cmp r0, #Op.Paint
    bne accept
    push {r4,r5}
    mov r0, #At.Wiring-255
    add r0, #255
    ldrh r4, [r7, r0]           ; the first group
    add r0, #2
    ldrh r5, [r7, r0]           ; how many
    add r0, r4, r5
    cmp r0, #8
    bhi painted
    lsl r4, r4, #2
    add r4, r4, r7
    add r4, #At.Wanted
    lsl r5, r5, #4
next_wire:                      ; r5 = index into the wiring
    sub r5, #1
    bmi painted
    add r0, r5, r5
    add r0, #At.Wiring+8-255
    add r0, #255
    ldrh r0, [r7, r0]
    lsr r1, r0, #4              ; the cell
    cmp r1, #18
    bcs next_wire               ; unwired
    ldr r2, [sp, #4]
    sub r2, #1
    bmi wire
    cmp r1, r2
    bne next_wire
wire:
    add r1, r1, r1
    add r1, #At.Scratch
    ldrh r1, [r7, r1]
    mov r2, #15
    and r0, r2
    lsr r1, r0                  ; bit 0 = lit
    mov r2, #3
    lsr r0, r5, #2
    and r0, r2
    mov r6, #1
    lsl r6, r0                  ; the COM's mask
    and r2, r5
    lsr r0, r5, #4
    lsl r0, r0, #2
    add r2, r2, r0              ; the address
    ldrb r3, [r4, r2]
    bic r3, r6
    lsr r1, r1, #1
    bcc store_nibble
    orr r3, r6
store_nibble:
    strb r3, [r4, r2]
    b next_wire
painted:
    pop {r0,r1}
    cmp r0, #0
    bne flushed

; ---- Flush: r4 to r5 is the run of changes so far, and r6 looks ahead
flush:
    mov r4, #0
next_run:
    mov r5, r4
    mov r6, r4
look:
    cmp r6, #32
    beq end_run
    add r2, r7, r6
    add r2, #At.Sent
    ldrb r0, [r2, #0]
    add r2, #At.Wanted-At.Sent
    ldrb r1, [r2, #0]
    add r6, #1
    cmp r0, r1
    beq unchanged
    mov r5, r6
    b look
unchanged:
    cmp r4, r5
    bne in_gap
    mov r4, r6
    b next_run
in_gap:
    sub r0, r6, r5
    cmp r0, #3                  ; three nibbles cost more than a new frame
    bne look
end_run:
    cmp r4, r5
    beq flushed
    bl frame
    b next_run
flushed:
    b accept

; Sends the wanted nibbles from address r4 up to r5, and notes them as sent. Leaves r4 = r5.
frame:
    push {lr}
    mov r0, #5
    lsl r0, r0, #6
    orr r0, r4
    mov r1, #9
    bl open
frame_nibble:
    add r2, r7, r4
    add r2, #At.Wanted
    ldrb r0, [r2, #0]
    sub r2, #At.Wanted-At.Sent
    strb r0, [r2, #0]
    mov r1, #4
    bl low_bit_first
    add r4, #1
    cmp r4, r5
    bne frame_nibble
    bl close
    pop {lr}

close:
    ldr r2, [r7, #At.CsHigh]
    ldr r3, [r7, #At.CsHigh+4]
    str r3, [r2]
    ldr r2, [r7, #At.DataHigh]
    ldr r3, [r7, #At.DataHigh+4]
    str r3, [r2]
    ldr r2, [r7, #At.GapTurns]
    b delay

; Sets the level at offset r0, and waits half an RD period.
read_half:
    add r0, r0, r7
    ldr r2, [r0]
    ldr r3, [r0, #4]
    str r3, [r2]
    ldr r2, [r7, #At.ReadTurns]
    .align
delay:
    sub r2, #1
    bhi delay
    bx lr

; Each of the next three sends the low r1 bits of r0. Reversing them takes longer than CS needs to settle.
open:
    ldr r2, [r7, #At.CsLow]
    ldr r3, [r7, #At.CsLow+4]
    str r3, [r2]
high_bit_first:
    mov r2, r1
    mov r3, r0
reverse:
    lsr r3, r3, #1
    adc r0, r0
    sub r2, #1
    bne reverse
    .align
low_bit_first:
    ldr r2, [r7, #At.WrLow]
    ldr r3, [r7, #At.WrLow+4]
    str r3, [r2]
    lsr r0, r0, #1
    sbc r3, r3
    lsl r3, r3, #3              ; 0 for a one, -8 for a zero
    add r3, r3, r7
    ldr r2, [r3, #At.DataHigh]
    ldr r3, [r3, #At.DataHigh+4]
    str r3, [r2]
    ldr r2, [r7, #At.WriteTurns]
    .align
wr_low:
    sub r2, #1
    bhi wr_low
    ldr r2, [r7, #At.WrHigh]
    ldr r3, [r7, #At.WrHigh+4]
    str r3, [r2]
    ldr r2, [r7, #At.WriteTurns]
    .align
wr_high:
    sub r2, #1
    bhi wr_high
    sub r1, #1
    bne low_bit_first
    bx lr

    .align 8
data:
