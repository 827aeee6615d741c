import type { Progress } from "../link/storage";

const BAR_WIDTH = 30;
/** In seconds: the time left is given once an upload has run this long. */
const SETTLING = 2;
/** In seconds: the longest silence where there is no terminal. */
const LONGEST_SILENCE = 10;

function timeLeft(seconds: number): string {
  return seconds < 90 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;
}

/** A bar on a terminal; elsewhere, a line for each quarter, and more if that takes long. `now` is in seconds. */
export function showProgress(now = () => performance.now() / 1000): Progress {
  let first: { time: number; sent: number } | undefined;
  let said = { time: now(), quarters: 0 };
  let sentBefore = 0;
  return (sent, total) => {
    const time = now();
    // An upload starts over if the board resets.
    if (!first || sent <= sentBefore) {
      first = { time, sent };
      said.quarters = 0;
    }
    sentBefore = sent;
    const share = sent / total;
    const elapsed = time - first.time;
    const left = elapsed >= SETTLING && sent < total
      ? `, about ${timeLeft((elapsed * (total - sent)) / (sent - first.sent))} left`
      : "";
    const figures = `${Math.floor(share * 100)}% of ${total} bytes${left}`;
    if (process.stdout.isTTY) {
      process.stdout.write(
        `\r[${"#".repeat(share * BAR_WIDTH).padEnd(BAR_WIDTH)}] ${figures}\x1b[K${sent === total ? "\n" : ""}`,
      );
    } else if (Math.floor(share * 4) > said.quarters || time - said.time >= LONGEST_SILENCE) {
      said = { time, quarters: Math.floor(share * 4) };
      console.log(`Sent ${figures}`);
    }
  };
}
