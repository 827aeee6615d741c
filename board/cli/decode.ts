// `ht1621 decode`
import fs from "node:fs";
import type { Model } from "HT1621";
import { CsvReader } from "../capture/csv";
import { Listener } from "../capture/listener";
import { parseRate, readLines, type ChannelChoice } from "../capture/source";
import { VcdReader } from "../capture/vcd";
import { loadPanel } from "../config/panel";
import { loadProfile } from "../config/profile";
import { UserError } from "../errors";
import profileSchema from "../schemas/profile.schema.json";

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
  const models: string[] = profileSchema.properties.model.enum;
  if (model !== undefined && !models.includes(model.toUpperCase())) throw new UserError(`--model must be one of ${models.join(", ")}.`);
  if (vdd !== undefined && !(Number(vdd) >= 2.4 && Number(vdd) <= 5.5)) throw new UserError("--vdd must be a number of volts from 2.4 to 5.5.");
  if (rate !== undefined && !(parseRate(rate) > 0)) throw new UserError("--rate must be a sample rate, such as 24M or 500k.");
  const listener = new Listener({
    panel: profile?.panel ?? (panel === undefined ? undefined : loadPanel(panel)),
    model: (model?.toUpperCase() as Model | undefined) ?? profile?.options.model,
    vdd: vdd === undefined ? profile?.options.vdd : Number(vdd),
    print: printNow,
  });
  listener.rate(parseRate(rate ?? ""));
  return listener;
}

export async function decode(file: string, options: DecodeOptions): Promise<void> {
  const listener = listenerFor(options);
  const { resolution, violations } = listener;
  await readLines(file, text => {
    if (text.startsWith("PK\x03\x04")) throw new UserError("this is an analyser's own session file; export it as VCD or CSV");
    // sigrok-cli puts this line into either format.
    const meta = /^META samplerate: (\d+)/;
    if (meta.test(text)) return void listener.rate(Number(meta.exec(text)?.[1]));
    const reader = text.startsWith("$") ? new VcdReader(listener, options) : new CsvReader(listener, options, () => resolution.stated);
    return { line: line => (line.startsWith("META ") ? listener.rate(Number(meta.exec(line)?.[1])) : reader.line(line)), end: () => reader.end() };
  });
  if (!listener.frames) throw new UserError(`${file} holds no whole frame. Are CS, WR and DATA on the right channels?`);
  const total = [...violations.values()].reduce((sum, count) => sum + count, 0);
  const kinds = [...violations].map(([name, count]) => `${name}: ${count}`).join(", ");
  if (listener.startedMidFrame) printNow("The capture starts in the middle of a frame, which is left out.");
  if (listener.endedMidFrame) printNow("The capture ends in the middle of a frame, which is left out.");
  printNow(`${listener.frames} frames, ${total} violations${kinds && ` (${kinds})`}. ` +
    `Times are good to ${Number(resolution.micros.toPrecision(3))} us${resolution.stated ? "" : ", judging by the edges"}.`);
}
