/** What only one user of a chip can have at a time. A scrolling row or a piezo pin adds its number. */
export const enum Resource {
  Refresh,
  Tone,
  Counter,
  Blink,
  Scroll = 8,
  Piezo = 32,
}
