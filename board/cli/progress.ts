import type { Progress } from "../link/flash";

const BAR_WIDTH = 30;

/** A bar on a terminal; elsewhere, a line for each quarter. */
export function showProgress(): Progress {
  let quarters = 0;
  return (sent, total) => {
    const share = sent / total;
    const figures = `${Math.floor(share * 100)}% of ${total} bytes`;
    if (process.stdout.isTTY) {
      process.stdout.write(`\r[${"#".repeat(share * BAR_WIDTH).padEnd(BAR_WIDTH)}] ${figures}${sent === total ? "\n" : ""}`);
    } else if (Math.floor(share * 4) > quarters) {
      quarters = Math.floor(share * 4);
      console.log(`Sent ${figures}`);
    }
  };
}
