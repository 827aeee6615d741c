import type * as Api from "HT1621";
import defaultPanel from "../../board/panels/pdc-6x1.json";
import type { Bus } from "../bus/bus";
import { check, checkFunction, checkNumber, checkOptions, checkWhole, choose } from "../check";
import { checkBusFree, checkChip, frameOpen, type Chip } from "../chip/chip";
import { Command } from "../chip/commands";
import { every, Resource } from "../chip/resources";
import { characterCodes } from "./font";
import { layNumber } from "./number";
import { compilePanel, Mark, Trait, type Glass, type Row } from "./panel";
import { drawLetters, layText, markBits, splitText } from "./text";

export class Display implements Api.Display {
  private readonly owner: Chip;
  private readonly wire: Bus;
  private readonly glass: Glass;

  constructor(chip: Api.Chip, given?: Api.Panel) {
    const panel = given === undefined ? defaultPanel() : given;
    this.owner = checkChip(chip);
    this.wire = this.owner.wire;
    this.glass = compilePanel(panel);
    chip.configure({ bias: panel.bias, commons: panel.commons });
  }

  print(value: number | string, decimalsOrOptions?: number | Api.PrintOptions): boolean {
    const row = this.glass.lines[0];
    // Every test costs the interpreter 0.1 ms, so the commonest call goes straight through.
    if (typeof value != "number" || (decimalsOrOptions !== undefined && ((decimalsOrOptions as number) & 15) !== decimalsOrOptions) ||
      frameOpen || !row || row.scrolling) return this.printChecked(value, decimalsOrOptions);
    const fits = layNumber(row, value, decimalsOrOptions as number | undefined);
    this.wire.paint(row, this.owner.hold);
    return fits;
  }

  clear(): void {
    this.flood(0);
  }

  fill(): void {
    this.flood(0xffff);
  }

  icon(name: string, lit: boolean | 0 | 1): void {
    const bit = this.glass.iconBits["#" + name];
    if (bit === undefined) choose(name, "name", Object.keys(this.glass.iconBits).map(key => key.substr(1)));
    choose(lit, "lit", [true, false, 1, 0]);
    this.batch(() => {
      const wanted = this.wire.wanted;
      const mask = 1 << (bit! & 3);
      wanted[bit! >> 2] = (wanted[bit! >> 2] & ~mask) | (lit ? mask : 0);
    });
  }

  level(name: string, n: number): void {
    let bars = 0;
    while (this.glass.iconBits["#" + name + (bars + 1)] !== undefined) bars++;
    check(bars, "name", 'the stem of numbered icons, as "battery" is of battery1');
    checkWhole(n, "n", 0, bars);
    this.batch(() => {
      for (; bars; bars--) this.icon(name + bars, bars <= n);
    });
  }

  segments(digit: number, mask: number): void {
    const rows = this.glass.lines;
    checkWhole(digit, "digit", 0, E.sum(rows.map(row => row.size)) - 1);
    const row = rows.find(each => each.members.includes(digit))!;
    const cell = row.members.indexOf(digit);
    const traits = row.traits[cell];
    const wide = traits & Trait.Wide;
    checkWhole(mask, "mask", 0, wide ? 0xffff : 0x1ff);
    const bits = wide ? mask : (mask & 127) | ((mask >> 7) << Mark.PointBit);
    this.endScroll(row);
    row.cells[cell] = bits | markBits(traits, bits & traits & Mark.Colon);
    this.wire.paint(row, this.owner.hold);
  }

  glyph(character: string, mask: number): void {
    const codes = typeof character == "string" ? characterCodes(character) : [];
    check(codes.length == 1 && codes[0] < 256 && !" .,:".includes(character), "character", "one Latin-1 character other than space . , :");
    const fonts = this.glass.fonts;
    checkWhole(mask, "mask", 1, fonts[0] ? 127 : Mark.Point - 1);
    if (fonts[0]) fonts[0][codes[0]] = mask;
    // Where a panel has both kinds of digit, the mask is of 7 segments, and g stands for g1 and g2.
    if (fonts[1]) fonts[1][codes[0]] = fonts[0] ? mask | ((mask & 64) << 1) : mask;
  }

  batch(fn: () => void): void {
    checkFunction(fn, "fn");
    checkBusFree();
    this.owner.hold++;
    try {
      fn();
    } finally {
      if (!--this.owner.hold) this.wire.flush();
    }
  }

  scroll(text: string, given?: Api.ScrollOptions): void {
    check(typeof text == "string", "text", "a string");
    const options = checkOptions(given, "options", "row, interval, repeat, done");
    const row = this.rowAt(options.row);
    const interval = options.interval === undefined ? 300 : options.interval;
    const once = choose(options.repeat, "repeat", [true, false], 0);
    const done = options.done;
    checkNumber(interval, "interval", 20, 864e5);
    checkFunction(done, "done", true);
    // A point that vanished as it passed a digit without one would turn 1.5 into 15.
    const letters = splitText(row, text, !row.traits.every(traits => traits & Mark.Point));
    let offset = 0;
    const step = () => {
      const gone = offset <= -letters.length;
      drawLetters(row, letters, offset);
      this.wire.paint(row, this.owner.hold);
      offset = gone ? row.size - 1 : offset - 1;
      if (!gone || !once) return;
      this.endScroll(row);
      if (done) done();
    };
    this.owner.claim(Resource.Scroll + row.members[0], () => {
      const cancel = every(interval, step);
      row.scrolling = true;
      return () => {
        cancel();
        row.scrolling = false;
      };
    });
    step();
  }

  blink(ms: number): void {
    const chip = this.owner;
    if (ms === 0) return void chip.claim(Resource.Blink);
    checkNumber(ms, "ms, unless 0,", 20, 864e5);
    let lit = 1;
    chip.claim(Resource.Blink, () => {
      const cancel = every(ms, () => chip.change([Command.LcdOff + (lit ^= 1)]));
      return () => {
        cancel();
        if (!lit) chip.change([Command.LcdOn]);
      };
    });
  }

  stop(): void {
    this.blink(0);
    for (const row of this.glass.lines) this.endScroll(row);
  }

  private printChecked(value: number | string, given?: number | Api.PrintOptions): boolean {
    check(typeof value == "number" || typeof value == "string", "value", "a number or a string");
    const options = typeof given == "number" ? { decimals: given } : checkOptions(given, "options", "decimals, row, align, zeros");
    const row = this.rowAt(options.row);
    const align = choose(options.align, "align", ["left", "right"], -1);
    const zeros = choose(options.zeros, "zeros", [false, true], 0);
    if (options.decimals !== undefined) checkWhole(options.decimals, "decimals", 0, 20);
    checkBusFree();
    let fits = true;
    if (typeof value == "string") layText(row, value, align == 1);
    else fits = layNumber(row, value, options.decimals, !align, !!zeros);
    if (row.scrolling) this.endScroll(row);
    this.wire.paint(row, this.owner.hold);
    return fits;
  }

  private rowAt(index: number | undefined): Row {
    const rows = this.glass.lines;
    const row = index === undefined ? 0 : index;
    checkWhole(row, "row", 0, rows.length - 1);
    return rows[row];
  }

  private endScroll(row: Row): void {
    this.owner.claim(Resource.Scroll + row.members[0]);
  }

  private flood(bits: number): void {
    this.batch(() => {
      for (const row of this.glass.lines) {
        this.endScroll(row);
        row.cells.fill(bits);
      }
      this.wire.wanted.fill(bits & 15);
    });
  }
}
