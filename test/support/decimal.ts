// The rules for numbers, in exact arithmetic on the decimal text. It shares nothing with the driver.

/** What a row of digits must read as for the number written `text`. */
export function expectedNumber(digits, text, decimals) {
  const size = digits.length;
  const [whole, fraction = ""] = text.replace("-", "").split(".");
  const scale = 10n ** BigInt(fraction.length);
  for (let places = decimals ?? size; places >= 0; places--) {
    const units = (2n * BigInt(whole + fraction) * 10n ** BigInt(places) + scale) / (2n * scale);
    if (units >= 10n ** 15n || (places && decimals === undefined && units % 10n === 0n)) continue;
    const figures = (text.startsWith("-") && units ? "-" : "") + String(units).padStart(places + 1, "0");
    const end = places ? digits.findLastIndex((digit, i) => digit.dp && i + places < size) + places + 1 : size;
    if (end <= places || figures.length > end) continue;
    const cells = [...figures.padStart(end).padEnd(size)];
    if (places) cells[end - places - 1] += ".";
    return cells.join("");
  }
  return undefined;
}

/** A decimal of up to `figures` digits, rich in the nines, fives and zeros that rounding trips on. */
export function randomDecimal(random, figures) {
  const pool = random.pick(["0123456789", "0123456789", "95", "9994", "05", "49"]);
  const run = count => Array.from({ length: count }, () => random.pick([...pool])).join("");
  const whole = random.between(0, Math.min(7, figures));
  const fraction = run(random.between(0, Math.min(6, figures - whole)));
  return (random.chance(0.3) ? "-" : "") + BigInt(run(whole)) + (fraction && `.${fraction}`);
}
