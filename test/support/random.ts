/** A seeded source of random choices, by xorshift. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const next = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  const between = (min, max) => min + Math.floor(next() * (max - min + 1));
  return {
    next,
    between,
    chance: probability => next() < probability,
    pick: choices => choices[between(0, choices.length - 1)],
    nibbles: count => Array.from({ length: count }, () => between(0, 15)),
    shuffled: items => items.map(item => [next(), item]).sort((a, b) => a[0] - b[0]).map(pair => pair[1]),
  };
}

/** A random panel whose digits lack segments, tie them together, or have a separate minus. */
export function randomReducedPanel(random) {
  const panel = randomPanel(random);
  const freed = [];
  for (const digit of panel.digits) {
    const segments = Object.keys(digit).filter(name => !["dp", "colon"].includes(name));
    const change = random.pick(["none", "none", "half", "lack", "tie"]);
    const [first, second] = random.shuffled(segments);
    const dropped = change === "half" ? segments.filter(name => !"bc".includes(name)) : change === "lack" ? [first] : [];
    for (const name of dropped) {
      freed.push(digit[name]);
      delete digit[name];
    }
    if (change === "half" && random.chance(0.5)) digit.c = digit.b;
    if (change === "tie") digit[second] = digit[first];
  }
  for (const [first] of panel.rows ?? [[0]]) if (freed.length && random.chance(0.5)) panel.digits[first].minus = freed.pop();
  return panel;
}

/** Any valid panel: scattered positions, 7 and 14 segments, points, colons, icons and rows. */
export function randomPanel(random) {
  const commons = random.between(2, 4);
  const free = random.shuffled(Array.from({ length: 32 * commons }, (_, i) => [i % 32, i >> 5]));
  const wide = random.pick([0, 0, 1, 0.5]);
  const digits = [];
  for (let count = random.between(1, 12); count-- && free.length >= 17; ) {
    const names = random.chance(wide) ? "a b c d e f g1 g2 h i j k l m" : "a b c d e f g";
    const digit = Object.fromEntries(names.split(" ").map(name => [name, free.pop()]));
    if (random.chance(0.6)) digit.dp = free.pop();
    if (random.chance(0.2)) digit.colon = [digit.dp && random.chance(0.5) ? digit.dp : free.pop(), free.pop()];
    digits.push(digit);
  }
  const icons = Object.fromEntries(free.slice(0, random.between(0, 6)).map((position, i) => [`icon${i}`, position]));
  const indices = [...digits.keys()];
  const split = random.between(0, digits.length - 1);
  return { bias: random.pick(["1/2", "1/3"]), commons, digits, icons, ...(split && { rows: [indices.slice(split), indices.slice(0, split)] }) };
}
