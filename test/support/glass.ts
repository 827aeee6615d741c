// Invented panels with the habits of real ones.
const plain = seg => ({
  a: [seg, 0], b: [seg, 1], c: [seg, 2], d: [seg, 3], e: [seg + 1, 0], f: [seg + 1, 1], g: [seg + 1, 2],
});
const panelOf = digits => ({ bias: "1/3", commons: 4, digits, icons: {} });

/** Hours, minutes and seconds, with one position for both colons. */
export const TWO_COLONS = panelOf([0, 2, 4, 6, 8, 10].map(seg => ({ ...plain(seg), ...[2, 6].includes(seg) && { colon: [[12, 0]] } })));

const { g, ...outline } = plain(2);
/** Its second digit has 14 segments, less the six inner ones. */
export const STARBURST = panelOf([plain(0), { ...outline, g1: g, g2: [3, 3] }, plain(4), plain(6)]);
