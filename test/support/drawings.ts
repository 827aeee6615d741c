// The manual's drawings, made from the profiles and the panels.
import { render } from "#board/cli/render";
import { loadProfile } from "#board/index";

const [WIDTH, TOP, PITCH] = [800, 76, 30];
const [BOARD_EDGE, MODULE_EDGE] = [170, 290];

export async function wiringPicture(name, title) {
  const profile = loadProfile(name);
  const { cs, wr, data } = profile.pins;
  const wires = [
    [cs, "CS", "#e69f00"], [wr, "WR", "#009e73"], [data, "DATA", "#0072b2"], ["GND", "GND", "#222"], ["3.3 V", "VCC", "#d1241c"],
  ];
  const height = TOP + PITCH * wires.length + 30;
  const text = (x, y, words, more = "") => `<text x="${x}" y="${y}" ${more}>${words}</text>`;
  const pin = (x, y) => `<circle cx="${x}" cy="${y}" r="6" fill="#e8c45a"/>`;
  const box = (x, width, fill) => `<rect x="${x}" y="14" width="${width}" height="${height - 28}" rx="10" fill="${fill}"/>`;
  const lines = wires.flatMap(([from, to, colour], index) => {
    const y = TOP + PITCH * index;
    return [
      `<path d="M${BOARD_EDGE} ${y}H${MODULE_EDGE}" stroke="${colour}" stroke-width="5"/>`,
      pin(BOARD_EDGE, y) + pin(MODULE_EDGE, y),
      text(BOARD_EDGE - 14, y + 6, from, 'text-anchor="end"') + text(MODULE_EDGE + 14, y + 6, to),
    ];
  });
  const lcd = (await render(profile, ["21.5"], {})).replace("<svg ", '<svg x="0" y="0" ').trim();
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">`,
    `<title>A PDC-6X1 wired to an ${title}: ${wires.map(([from, to]) => `${to} to ${from}`).join(", ")}</title>`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    box(14, BOARD_EDGE - 4, "#2d3440") + box(MODULE_EDGE - 10, WIDTH - MODULE_EDGE - 4, "#1d5c3a"),
    '<g font-family="sans-serif" font-size="17" fill="#fff">',
    text(28, 44, title, 'font-weight="bold"') + text(MODULE_EDGE + 4, 44, "PDC-6X1", 'font-weight="bold"'),
    ...lines,
    "</g>",
    `<g transform="translate(${MODULE_EDGE + 76} ${TOP - 8}) scale(.95)">${lcd}</g>`,
    "</svg>",
    "",
  ].join("\n");
}

/** The grid of SEG by COM for one digit, with the segments of a 7 marked. */
export function gridPicture({ digits }) {
  const digit = digits.at(-1);
  const at = ([seg, com]) => [130 + 90 * seg, 60 + 44 * com];
  const crossings = Object.entries(digit).map(([name, position]) => {
    const [x, y] = at(position);
    const isLit = "abc".includes(name);
    return `<circle cx="${x}" cy="${y}" r="15" fill="${isLit ? "#1c241c" : "#c3cfb4"}" stroke="#1c241c"/>` +
      `<text x="${x}" y="${y + 5}" text-anchor="middle" fill="${isLit ? "#fff" : "#1c241c"}">${name}</text>`;
  });
  const strokes = { a: "M330 60h50", b: "M388 68v50", c: "M388 134v50", d: "M330 192h50", e: "M322 134v50", f: "M322 68v50", g: "M330 126h50" };
  const tags = { a: [355, 48], b: [404, 98], c: [404, 164], d: [355, 214], e: [306, 164], f: [306, 98], g: [355, 114] };
  return [
    '<svg xmlns="http://www.w3.org/2000/svg" width="440" height="230" viewBox="0 0 440 230" role="img">',
    "<title>Each segment lies where one SEG line crosses one COM line</title>",
    '<rect width="440" height="230" fill="#fff"/><g font-family="sans-serif" font-size="15">',
    ...[0, 1, 2, 3].map(com => `<path d="M80 ${at([0, com])[1]}H260" stroke="#0072b2" stroke-width="2"/>` +
      `<text x="20" y="${at([0, com])[1] + 5}" fill="#0072b2">COM ${com}</text>`),
    ...[0, 1].map(seg => `<path d="M${at([seg, 0])[0]} 32V218" stroke="#b35900" stroke-width="2"/>` +
      `<text x="${at([seg, 0])[0]}" y="24" text-anchor="middle" fill="#b35900">SEG ${seg}</text>`),
    ...crossings,
    ...Object.entries(strokes).map(([name, path]) =>
      `<path d="${path}" stroke="${"abc".includes(name) ? "#1c241c" : "#c3cfb4"}" stroke-width="9" stroke-linecap="round"/>` +
      `<text x="${tags[name][0]}" y="${tags[name][1]}" text-anchor="middle">${name}</text>`),
    "</g></svg>",
    "",
  ].join("\n");
}
