import type * as Api from "HT1621";
import { busy, useBus } from "../bus/bus";
import { check, checkFunction, checkOptions, checkRange, choose } from "../check";
import { checkChip, type Chip } from "../chip/chip";
import { Command } from "../chip/commands";
import { Resource } from "../chip/resources";
import { addMethods } from "../methods";
import { fitNumber, layNumber } from "./number";
import { compilePanel, Mark, Trait, type Icons, type Row } from "./panel";
import { pdc6x1 } from "./pdc-6x1";
import { drawLetters, layText, markBits, splitText } from "./text";

interface Display extends Api.Display {
  /** `print` for every case, with every check. */
  printChecked(value: number | string, given?: number | Api.PrintOptions): boolean;
  /** Paints the row's cells, and ends its scroll. */
  showRow(row: Row, only?: number): void;
  /** Ends every scroll, and with a `nibble` fills RAM with it. */
  wipe(nibble?: number): void;
}

export function Display(this: Api.Display, chip: Chip, panel?: Api.Panel): void {
  checkChip(chip);
  if (panel === undefined) panel = pdc6x1();
  const icons: Icons = {};
  const rows = compilePanel(panel, chip.wire.cells, icons);
  const paint = chip.wire.paint;
  /** The top row, unless something scrolls. */
  let direct: Row | undefined = rows[0];
  chip.configure({ bias: panel.bias, commons: panel.commons });
  // eslint-disable-next-line no-useless-assignment -- the methods' scope would keep the panel in RAM
  panel = undefined;

  const display: Display = addMethods(this, {
    print(value, decimals) {
      // Every test costs the interpreter 0.1 ms, so a number that fits as asked goes straight through.
      return typeof value == "number" && ((decimals as number) & 15) === decimals && !busy && direct &&
        fitNumber(direct, value, decimals as number, direct.ends[decimals as number])
        ? (paint(direct, chip.hold), true)
        : display.printChecked(value, decimals);
    },

    printChecked(value, given) {
      let options: Api.PrintOptions = { decimals: given as number };
      let row = rows[0];
      if ((given !== undefined && typeof given != "number") || !row) {
        options = checkOptions(given as Api.PrintOptions, "options", "decimals, row, align, zeros", { row: 0 });
        row = rows[checkRange(options.row, "row", 0, rows.length - 1)];
        choose(options.align, "align", ["left", "right"], 1);
        choose(options.zeros, "zeros", [false, true], 1);
      }
      if (options.decimals !== undefined) checkRange(options.decimals, "decimals", 0, 20);
      if (busy) useBus();
      const fits = typeof value == "number"
        ? layNumber(row, value, options.decimals, options.align == "left", options.zeros)
        : layText(row, value, options.align == "right");
      display.showRow(row);
      return fits;
    },

    showRow(row, only) {
      paint(row, chip.hold, only);
      if (!direct) chip.claim(Resource.Scroll + row.members[0]);
    },

    wipe(nibble) {
      for (const row of rows) chip.claim(Resource.Scroll + row.members[0]);
      if (nibble !== undefined) display.batch(() => chip.wire.wanted.fill(nibble));
    },

    clear() {
      display.wipe(0);
    },

    fill() {
      display.wipe(15);
    },

    icon(name, lit) {
      const bit = icons["#" + name]!;
      if (bit === undefined) choose(name, "name", Object.keys(icons).map(key => key.substr(1)));
      const mask = 1 << (bit & 3);
      const wanted = chip.wire.wanted;
      choose(lit, "lit", [true, false, 1, 0]);
      display.batch(() => (wanted[bit >> 2] = (wanted[bit >> 2] & ~mask) | (lit ? mask : 0)));
    },

    level(name, n) {
      let bars = 0;
      while ("#" + name + (bars + 1) in icons) bars++;
      check(bars, "name", 'the stem of numbered icons, such as "battery"');
      checkRange(n, "n", 0, bars);
      display.batch(() => {
        for (; bars; bars--) display.icon(name + bars, bars <= n);
      });
    },

    segments(digit, mask) {
      checkRange(digit, "digit", 0, E.sum(rows.map(row => row.ends[0])) - 1);
      const row = rows.find(each => each.members.includes(digit))!;
      const cell = row.members.indexOf(digit);
      const traits = row.traits[cell];
      const wide = traits & Trait.Wide;
      checkRange(mask, "mask", 0, wide ? 0xffff : 0x1ff);
      const bits = wide ? mask : (mask & 127) | ((mask >> 7) << Mark.PointBit);
      useBus();
      row.cells[cell] = bits | (bits & traits & Mark.Colon && /*@__INLINE__*/ markBits(traits, bits));
      display.showRow(row, cell + 1);
    },

    glyph(character, mask) {
      const code = typeof character == "string" && character.length == 1 && character.charCodeAt(0);
      check(code && code < 256 && !" .,:".includes(character), "character", "one byte other than space . , :");
      const fonts = rows[0] ? rows[0].fonts : [];
      checkRange(mask, "mask", 1, fonts[0] ? 127 : Mark.Point - 1);
      if (fonts[0]) fonts[0][code] = mask;
      // Where a panel has both kinds of digit, the mask is of 7 segments, and g stands for g1 and g2.
      if (fonts[1]) fonts[1][code] = fonts[0] ? mask | ((mask & 64) << 1) : mask;
    },

    batch(fn) {
      checkFunction(fn, "fn");
      useBus();
      chip.hold++;
      try {
        fn();
      } finally {
        if (!--chip.hold) chip.wire.flush();
      }
    },

    scroll(text, given) {
      check(typeof text == "string", "text", "a string");
      const options = checkOptions(given, "options", "row, interval, repeat, done", { row: 0, interval: 300, repeat: true });
      const row = rows[checkRange(options.row, "row", 0, rows.length - 1)];
      const resource = Resource.Scroll + row.members[0];
      const once = choose(options.repeat, "repeat", [true, false]);
      checkRange(options.interval, "interval", 20, 864e5, 1);
      checkFunction(options.done, "done", 1);
      // A point that vanished as it passed a digit without one would turn 1.5 into 15.
      const letters = splitText(row, text, !row.traits.every(traits => traits & Mark.Point));
      let offset = 0;
      const step = () => {
        drawLetters(row, letters, offset);
        paint(row, chip.hold);
        if (offset-- > -letters.characters.length) return;
        offset = row.ends[0] - 1;
        if (once && chip.claim(resource) && options.done) options.done();
      };
      chip.claim(resource, () => {
        row.scrolling = false;
        if (!rows.some(each => each.scrolling)) direct = rows[0];
      }, step, options.interval);
      row.scrolling = true;
      direct = undefined;
      step();
    },

    blink(ms) {
      if (ms !== 0) checkRange(ms, "ms", 20, 864e5, 1);
      let lit = 1;
      const toggle = () => chip.change([Command.LcdOff + (lit ^= 1)]);
      chip.claim(Resource.Blink, () => lit || toggle(), toggle, ms);
    },

    stop() {
      chip.claim(Resource.Blink);
      display.wipe();
    },
  } satisfies Display);
}
