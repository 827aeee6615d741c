// `ht1621 decode`
import fs from "node:fs";
import type { ChannelChoice } from "../capture/channels";
import { Listener } from "../capture/listener";
import { readCapture } from "../capture/read";
import { parseRate } from "../capture/source";
import { familyOfModel, familyOfPanel, modelOption, simulatedModel } from "../families";
import { readPanel } from "../config/panel";
import { loadProfile } from "../config/profile";
import { UserError } from "../host/errors";

export interface DecodeOptions extends ChannelChoice {
  panel?: string;
  board?: string;
  model?: string;
  vdd?: string;
  rate?: string;
}

/** Waits for a slow reader, where console.log would pile the lines up in memory. */
function printNow(line: string): void {
  for (let rest = Buffer.from(`${line}\n`); rest.length; ) {
    try {
      rest = rest.subarray(fs.writeSync(1, rest));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EPIPE") process.exit(0);
      if (code !== "EAGAIN") throw error;
    }
  }
}

function listenerFor({ board, panel, model, vdd, rate }: DecodeOptions): Listener {
  const profile = board === undefined ? undefined : loadProfile(board, panel);
  if (vdd !== undefined && !(Number(vdd) >= 2.4 && Number(vdd) <= 5.5)) {
    throw new UserError("--vdd must be a number of volts from 2.4 to 5.5.");
  }
  if (rate !== undefined && !(parseRate(rate) > 0)) {
    throw new UserError("--rate must be a sample rate, such as 24M or 500k.");
  }
  const reading = profile || panel === undefined ? undefined : readPanel(panel);
  const glass = (profile ?? reading)?.panel;
  reading?.warnings.forEach(warning => console.error(`Warning: ${warning}`));
  const chip = simulatedModel({ options: { model: modelOption(model) ?? profile?.options.model }, panel: glass });
  if (glass && chip && familyOfModel(chip) !== familyOfPanel(glass)) {
    throw new UserError(`The ${chip} cannot drive a panel of ${glass.commons} commons. Change --model or the panel.`);
  }
  const listener = new Listener({
    panel: glass,
    model: chip,
    vdd: vdd === undefined ? profile?.options.vdd : Number(vdd),
    print: printNow,
  });
  listener.rate(parseRate(rate ?? ""));
  return listener;
}

export async function decode(file: string, options: DecodeOptions): Promise<void> {
  const listener = listenerFor(options);
  const { resolution, story } = listener;
  const { violations } = story;
  await readCapture(file, listener, { cs: options.cs, wr: options.wr, data: options.data, rd: options.rd });
  listener.gap();
  const { trouble } = listener;
  if (!story.frames) throw new UserError([`${file} holds no whole frame.`, ...story.notes, trouble].join(" "));
  const total = [...violations.values()].reduce((sum, count) => sum + count, 0);
  const kinds = [...violations].map(([name, count]) => `${name}: ${count}`).join(", ");
  story.notes.forEach(printNow);
  printNow(`${story.frames} frames, ${total} violations${kinds && ` (${kinds})`}. ` +
    `Times are good to ${Number(resolution.micros.toPrecision(3))} ` +
    `us${resolution.stated ? "" : ", judging by the edges"}.`);
  if (trouble) printNow(trouble);
}
