; int routine(op, a, b, c): the bus in Cortex-M0 code, which runs on STM32, nRF52 and RP2040 alike.
;
; The syntax is that of the espruino CLI's assembler: every operation sets the flags, and popping lr
; returns. Op, Size, At and Table come from layout.ts. The build splits a named constant of over 255 into steps.
;
; All data is found relative to the PC, so the string may move between calls.
; No argument is a pointer, and each is checked before it indexes anything.
; Throughout, r7 points at the table and r6 at the buffers. Subroutines may change r0-r3.
; Every delay loop is the same two aligned instructions, so that timing one times them all.

    push {r4,r5,r6,r7,lr}
    .align
    adr r7, table
    ldr r6, [r7, #Table.Offset]
    sub r6, r7, r6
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
    cmp r0, #Op.ResendAll
    beq resend_all
    b update

spin:
    lsl r2, r5, #16
    lsr r2, r2, #16
    bl delay
refuse:
    mov r0, #0
    pop {r4,r5,r6,r7,lr}

; ---- Write: r4 = address, r5 = count. r3 walks the values, which go to the scratch bytes as nibbles.
write:
    cmp r4, #Size.LastAddress
    bhi refuse
    sub r0, r5, 1
    mov r1, #Size.LastAddress
    sub r1, r1, r4
    cmp r0, r1
    bhi refuse
    mov r3, #0
next_value:
    lsl r2, r3, #2
    add r2, r2, r6
    add r2, #At.Values
    ldrb r0, [r2, #0]
    ldrb r1, [r2, #1]
    orr r0, r1
    bne refuse                  ; 0 to 15 leave these two bytes clear
    ldrb r1, [r2, #3]
    ldrb r0, [r2, #2]
    lsl r1, r1, #8
    orr r1, r0                  ; the sign, the exponent and seven bits of the fraction
    lsl r0, r1, #17
    beq good_value              ; 0 or -0
    lsr r2, r1, #7
    sub r2, #127                ; the exponent; a sign makes it large
    cmp r2, #3
    bhi refuse
    lsl r1, r1, #25             ; the fraction
    mov r0, #1
whole_bits:
    sub r2, #1
    bmi fraction_left
    lsl r1, r1, #1
    adc r0, r0
    b whole_bits
fraction_left:
    cmp r1, #0
    bne refuse
good_value:
    add r2, r6, r3
    add r2, #At.Scratch
    strb r0, [r2, #0]
    add r3, #1
    cmp r3, r5
    bne next_value
    add r5, r5, r4
copy_value:
    sub r3, #1
    add r2, r6, r3
    add r2, #At.Scratch
    ldrb r0, [r2, #0]
    sub r2, #At.Scratch-At.Wanted
    strb r0, [r2, r4]
    sub r2, #At.Wanted-At.Sent
    strb r0, [r2, r4]
    cmp r3, #0
    bne copy_value
send_run:
    bl frame
    b accept

resend_all:
    mov r4, #0
    mov r5, #Size.Ram
    b send_run

; ---- Begin: r4 = frame ID, r5 = address
begin:
    lsl r0, r4, #6
    orr r0, r5
    mov r1, #9
    bl open
    b accept

; ---- Command: r4 = count
command:
    bl use_scratch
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
    ldr r0, [r7, #Table.RdLow]
    cmp r0, #0
    beq accept                  ; no RD pin
    bl use_scratch
next_nibble:
    mov r5, #0
    mov r1, #1
next_bit:
    mov r0, #Table.RdLow
    bl read_half
    mov r0, #Table.RdHigh
    bl read_half
    ldr r2, [r7, #Table.Input]
    ldr r2, [r2]
    ldr r3, [r7, #Table.Input+4]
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

; Points r6 at the scratch bytes, and holds the count in r4 from 1 to the size of RAM.
use_scratch:
    sub r4, #1
    mov r0, #Size.LastAddress
    and r4, r0
    add r4, #1
    add r6, #At.Scratch
    bx lr

; ---- Apply: the stack holds the op, the number of the first word and the count.
update:
    cmp r0, #Op.Flush
    beq flush
    mov r3, #At.Scratch
    cmp r0, #Op.FlushScratch
    beq flush_from
    push {r0,r4,r5}
    mov r5, #Size.Positions
next_wire:                      ; r5 = index into the segment map
    sub r5, #1
    bmi applied
    add r2, r5, r5
    add r2, r2, r6
    add r2, #At.SegmentMap
    ldrb r0, [r2, #0]
    ldrb r1, [r2, #1]
    lsl r1, r1, #8
    orr r0, r1
    lsr r1, r0, #4              ; the number of the word
    ldr r2, [sp, #4]
    sub r1, r1, r2
    ldr r3, [sp, #8]
    cmp r1, r3
    bcs next_wire               ; not in the patch
    cmp r1, #Size.Ram
    bcs next_wire               ; no patch is that long
    mov r2, #15
    and r0, r2                  ; the bit of the word
    add r1, r1, r1
    add r1, r1, r6
    add r1, #At.Scratch
    ldrb r2, [r1, #1]
    ldrb r1, [r1, #0]
    lsl r2, r2, #8
    orr r1, r2
    lsr r1, r0                  ; bit 0 = lit
    mov r2, #3
    lsr r0, r5, #2
    and r0, r2
    mov r4, #1
    lsl r4, r0                  ; the bit's mask
    and r2, r5
    lsr r0, r5, #4
    lsl r0, r0, #2
    add r2, r2, r0              ; the address
    add r2, #At.Wanted
    ldrb r3, [r6, r2]
    bic r3, r4
    lsr r1, r1, #1
    bcc store_nibble
    orr r3, r4
store_nibble:
    strb r3, [r6, r2]
    b next_wire
applied:
    pop {r0,r1,r2}
    cmp r0, #Op.ApplyAndFlush
    bne done

; ---- Flush: the stack holds where the RAM to send is. r4 to r5 is the run of changes so far, and r3 looks ahead.
flush:
    mov r3, #At.Wanted
flush_from:
    push {r3}
    mov r4, #0
next_run:
    mov r5, r4
    mov r3, r4
look:
    cmp r3, #Size.Ram
    beq end_run
    add r2, r6, r3
    ldr r1, [sp, #0]
    ldrb r1, [r2, r1]
    ldrb r0, [r2, #At.Sent]
    strb r1, [r2, #At.Sent]
    add r3, #1
    cmp r0, r1
    beq unchanged
    mov r5, r3
    b look
unchanged:
    cmp r4, r5
    bne in_gap
    mov r4, r3
    b next_run
in_gap:
    sub r0, r3, r5
    cmp r0, #3                  ; three nibbles cost more than a new frame
    bne look
end_run:
    cmp r4, r5
    beq flushed
    bl frame
    b next_run
flushed:
    pop {r3}
done:
    b accept

; Sends the nibbles of At.Sent, from address r4 up to r5. Leaves r4 = r5.
frame:
    push {lr}
    mov r0, #5
    lsl r0, r0, #6
    orr r0, r4
    mov r1, #9
    bl open
frame_nibble:
    ldrb r0, [r6, r4]
    mov r1, #4
    bl low_bit_first
    add r4, #1
    cmp r4, r5
    bne frame_nibble
    bl close
    pop {lr}

close:
    ldr r2, [r7, #Table.CsHigh]
    ldr r3, [r7, #Table.CsHigh+4]
    str r3, [r2]
    ldr r2, [r7, #Table.DataHigh]
    ldr r3, [r7, #Table.DataHigh+4]
    str r3, [r2]
    ldr r2, [r7, #Table.GapTurns]
    b delay

; Sets the level at offset r0, and waits half an RD period.
read_half:
    add r0, r0, r7
    ldr r2, [r0]
    ldr r3, [r0, #4]
    str r3, [r2]
    ldr r2, [r7, #Table.ReadTurns]
    .align
delay:
    sub r2, #1
    bhi delay
    bx lr

; Each of the next three sends the low r1 bits of r0. CS gets half a period to settle.
open:
    ldr r2, [r7, #Table.CsLow]
    ldr r3, [r7, #Table.CsLow+4]
    str r3, [r2]
    ldr r2, [r7, #Table.WriteTurns]
    .align
settle:
    sub r2, #1
    bhi settle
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
    ldr r2, [r7, #Table.WrLow]
    ldr r3, [r7, #Table.WrLow+4]
    str r3, [r2]
    lsr r0, r0, #1
    sbc r3, r3
    lsl r3, r3, #3              ; 0 for a one, -8 for a zero
    add r3, r3, r7
    ldr r2, [r3, #Table.DataHigh]
    ldr r3, [r3, #Table.DataHigh+4]
    str r3, [r2]
    ldr r2, [r7, #Table.WriteTurns]
    .align
wr_low:
    sub r2, #1
    bhi wr_low
    ldr r2, [r7, #Table.WrHigh]
    ldr r3, [r7, #Table.WrHigh+4]
    str r3, [r2]
    ldr r2, [r7, #Table.WriteTurns]
    .align
wr_high:
    sub r2, #1
    bhi wr_high
    sub r1, #1
    bne low_bit_first
    bx lr

    .align
table:
