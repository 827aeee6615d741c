// The board that `make test-espruino` and `make bench` run on. BOARD= reaches them as $HT1621_BOARD.
import { loadProfile } from "#board/index";

export const TARGET = loadProfile(process.env.HT1621_BOARD || "rp2040");

const STM32 = ["B14", "B1", "A5", "A6", "A7"];
/** RD, IRQ, and three pins that nothing uses. */
const [rd, irq, ...spare] = {
  rp2040: ["D16", "D20", "D0", "D1", "D2"],
  pico: STM32,
  wifi: STM32,
  mdbt42q: ["D16", "D18", "D3", "D4", "D5"],
  pixljs: ["D4", "D6", "D7", "D8", "D9"],
  puckjs: ["D31", "D11", "D6", "D7", "D8"],
}[TARGET.board] ?? [];

export const PINS = { rd, irq, ...TARGET.pins };
export const SPARE = spare;
/** The three wires, as code for connect(). */
export const THREE_WIRES = `cs: ${PINS.cs}, wr: ${PINS.wr}, data: ${PINS.data}`;
