// What `build`, `flash` and `demo` say of the firmware that they have made.
import type { Firmware } from "../payload/firmware";

/** Nothing for the whole driver. */
export function describeSmall({ small, whySmall }: Pick<Firmware, "small" | "whySmall">): string[] {
  if (!small) return [];
  return [
    ...(whySmall ? [`This is the small build, since ${whySmall}.`] : []),
    ...small.reasons,
    small.leftOut.length
      ? `Left out of the small build: ${small.leftOut.join(", ")}.`
      : "The small build leaves out no call.",
  ];
}

export function describeStorage(used: number, total: number): string {
  return `Storage: ${used} of ${total} bytes used.`;
}
