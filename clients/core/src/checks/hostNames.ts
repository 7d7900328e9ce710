const asciiLabel = /^[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?$/i;
const acePrefix = 'xn--';
const virama = '[\u094D\u09CD\u0A4D\u0ACD\u0B4D\u0BCD\u0C4D\u0CCD\u0D4D\u0DCA\u0E3A\u0F84\u1039\u17D2]';
const arabic = '[\u0620-\u06FF]';

const outOfPlace = [
  /^\p{ASCII}*$/u,
  /^[\p{Mn}\p{Mc}]/u,
  /[^\p{Ll}\p{Lo}\p{Lm}\p{Nd}\p{Mn}\p{Mc}\u00B7\u0375\u05F3\u05F4\u06FD\u06FE\u0F0B\u3007\u30FB\u200C-\u200D-]/u,
  /^-|-$|^..--/,
  /[\u302E-\u302F\u0640\u07FA\u3031-\u3035\u303B]/,
  // The middle dot, keraia and geresh, and then the katakana middle dot, each belong with certain letters.
  /(?<!l)\u00B7|\u00B7(?!l)|\u0375(?![\u0370-\u03FF])|(?<![\u0590-\u05FF])[\u05F3\u05F4]/,
  /^(?!.*[\u3041-\u30FA\u3400-\u9FFF]).*\u30FB/,
  // Two kinds of Arabic digit together.
  /^(?=.*[\u0660-\u0669]).*[\u06F0-\u06F9]/,
  new RegExp(`(?<!${virama})(?:\u200D|(?<!${arabic})\u200C|\u200C(?!${arabic}))`),
];

/** By RFC 1123, with the main rules of RFC 5892 for punycode labels. Browsers follow laxer rules than those. */
export const isHostName = (text: string) => text.length <= 253 && text.split('.').every(isLabel);

function isLabel(label: string) {
  if (!asciiLabel.test(label)) return false;
  const lower = label.toLowerCase();
  if (!lower.startsWith(acePrefix)) return true;
  const decoded = decode(lower.slice(acePrefix.length));
  return decoded !== null && !outOfPlace.some((pattern) => pattern.test(decoded));
}

/** Punycode, by RFC 3492. Null when it is malformed. */
function decode(encoded: string): string | null {
  const hyphen = encoded.lastIndexOf('-');
  const decoded = [...encoded.slice(0, Math.max(hyphen, 0))];
  // Punycode counts a to z and then 0 to 9.
  const digits = [...encoded.slice(hyphen + 1)].map((letter) => (Number.parseInt(letter, 36) + 26) % 36);
  let code = 128;
  let position = 0;
  let bias = 72;
  for (let damping = 700; digits.length > 0; damping = 2) {
    const delta = readDelta(digits, bias);
    if (delta === null) return null;
    const length = decoded.length + 1;
    bias = adapt(Math.floor(delta / damping), length);
    code += Math.floor((position + delta) / length);
    position = (position + delta) % length;
    if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) return null;
    decoded.splice(position++, 0, String.fromCodePoint(code));
  }
  return decoded.join('');
}

function readDelta(digits: number[], bias: number): number | null {
  let delta = 0;
  let weight = 1;
  for (let step = 36; weight < 2 ** 31; step += 36) {
    const digit = digits.shift();
    if (digit === undefined) break;
    const threshold = Math.min(Math.max(step - bias, 1), 26);
    delta += digit * weight;
    if (digit < threshold) return delta;
    weight *= 36 - threshold;
  }
  return null;
}

function adapt(damped: number, length: number) {
  let delta = damped + Math.floor(damped / length);
  let bias = 0;
  while (delta > 455) {
    delta = Math.floor(delta / 35);
    bias += 36;
  }
  return bias + Math.floor((36 * delta) / (delta + 38));
}
