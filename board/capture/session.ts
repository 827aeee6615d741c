// PulseView's own .sr: a zip of a description, and of chunks that have a word for each sample and a bit for each
// channel.
import type { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { promisify } from "node:util";
import yauzl from "yauzl";
import { messageOf, UserError } from "../host/errors";
import { findChannels, type ChannelChoice } from "./channels";
import { parseRate, type CaptureSink, type Levels } from "./source";

const LONGEST_DESCRIPTION = 1 << 20;

function entriesOf(zip: yauzl.ZipFile): Promise<yauzl.Entry[]> {
  const entries: yauzl.Entry[] = [];
  return new Promise((resolve, reject) => {
    zip.on("entry", (entry: yauzl.Entry) => entries.push(entry)).on("end", () => resolve(entries)).on("error", reject);
  });
}

/** Gives a function that takes the bytes of the samples, cut up in any way. */
function samplerFor(description: string, sink: CaptureSink, choice: ChannelChoice): (bytes: Buffer) => void {
  const setting = (key: string) => new RegExp(`^${key} *= *(.*?)\\r?$`, "m").exec(description)?.[1] ?? "";
  const probes = [...description.matchAll(/^probe(\d+) *= *(.*?)\r?$/gm)].map(([, number, name]) => ({
    bit: Number(number) - 1, name,
  }));
  const width = Number(setting("unitsize"));
  const lines = findChannels(probes.map(({ name }) => name), choice).map(([line, index]) => ({
    line, bit: probes[index].bit,
  }));
  if (!Number.isInteger(width) || lines.some(({ bit }) => bit >= 8 * width) || width > 64) {
    throw new UserError("its description does not fit its samples");
  }
  sink.rate(parseRate(setting("samplerate")));
  const rate = sink.statedRate;
  if (!rate) throw new UserError("the file gives no sample rate; add --rate, such as --rate 24M");

  const masks = new Uint8Array(width);
  for (const { bit } of lines) masks[bit >> 3] |= 1 << (bit & 7);
  const word = new Uint8Array(width);
  const levels: Levels = { cs: true, wr: true, data: true, rd: true };
  const state = { at: 0, samples: 0, hasChanged: true };
  return bytes => {
    // In locals, since this loop may run thousands of millions of times.
    let { at, samples, hasChanged } = state;
    for (let index = 0; index < bytes.length; index++) {
      const byte = bytes[index] & masks[at];
      if (byte !== word[at]) [word[at], hasChanged] = [byte, true];
      if (++at < width) continue;
      if (hasChanged) {
        for (const { line, bit } of lines) levels[line] = ((word[bit >> 3] >> (bit & 7)) & 1) === 1;
        sink.sample((samples * 1e6) / rate, levels);
      }
      at = 0;
      samples++;
      hasChanged = false;
    }
    Object.assign(state, { at, samples, hasChanged });
  };
}

export async function readSession(file: string, sink: CaptureSink, choice: ChannelChoice): Promise<void> {
  let zip: yauzl.ZipFile | undefined;
  try {
    zip = await promisify<string, yauzl.Options, yauzl.ZipFile>(yauzl.open)(file, { autoClose: false });
    const open = promisify<yauzl.Entry, Readable>(zip.openReadStream.bind(zip));
    const entries = await entriesOf(zip);
    const description = entries.find(({ fileName }) => fileName === "metadata");
    if (!description || description.uncompressedSize > LONGEST_DESCRIPTION) {
      throw new UserError(
        "this is a zip file or an analyser's own session, and not PulseView's; export the capture as VCD or CSV",
      );
    }
    const chunks = entries.filter(({ fileName }) => /^logic-1(-\d+)?$/.test(fileName))
      .sort((one, other) => one.fileName.localeCompare(other.fileName, "en", { numeric: true }));
    if (!chunks.length) throw new UserError("it has no logic channels; export its analog ones as CSV");
    const take = samplerFor(await text(await open(description)), sink, choice);
    for (const chunk of chunks) for await (const bytes of (await open(chunk)) as AsyncIterable<Buffer>) take(bytes);
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(`this zip file is damaged: ${messageOf(error)}`);
  } finally {
    zip?.close();
  }
}
