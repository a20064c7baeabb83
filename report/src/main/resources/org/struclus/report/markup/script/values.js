/** @fileoverview Sorts and filters values, which are text: words, numbers or bounds such as >10. */

const QUANTITY = /^\s*(<=|>=|[<>≤≥~=]?)\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*%?\s*$/i;
const SIDES = new Map([['<', -2], ['<=', -1], ['≤', -1], ['>=', 1], ['≥', 1], ['>', 2]]);
const WORDS = new Intl.Collator('en', {numeric: true});

/** Returns a number with the side of its bound, which is 2 or -2 if it is strict, or null. */
function quantity(text) {
  const parts = QUANTITY.exec(text);
  return parts && {sign: parts[1], number: Number(parts[2]), side: SIDES.get(parts[1]) ?? 0};
}

function compareQuantities(a, b) {
  return a.number - b.number || a.side - b.side;
}

/** Sorts stably. In either direction numbers come first, then words, and last what is missing. */
function sortedBy(items, valueOf, descending) {
  const keyed = items.map((item) => {
    const text = valueOf(item);
    const number = quantity(text);
    return {item, text, number, kind: number ? 0 : text ? 1 : 2};
  });
  const order = (a, b) =>
      a.number ? compareQuantities(a.number, b.number) : WORDS.compare(a.text, b.text);
  keyed.sort((a, b) => a.kind - b.kind || (descending ? order(b, a) : order(a, b)));
  return keyed.map((entry) => entry.item);
}

/** Whether a value surely meets a limit: >10 meets >5, but neither >20 nor <20. */
function meets(value, limit) {
  if (!value) {
    return false;
  }
  const direction = Math.sign(limit.side);
  if (direction === 0) {
    return compareQuantities(value, limit) === 0;
  }
  const beyond = direction * (value.number - limit.number);
  const includesNumber = Math.abs(limit.side) === 1 || Math.abs(value.side) === 2;
  return direction * value.side >= 0 && (beyond > 0 || (beyond === 0 && includesNumber));
}

/** Reads a filter: a limit (<1), a range (1..10), a whole value (=CA) or a piece of text. */
function condition(typed) {
  const wanted = typed.trim().toLowerCase();
  const limit = quantity(wanted);
  if (limit?.sign) {
    return (text) => meets(quantity(text), limit);
  }
  const ends = wanted.split('..').map((end, i) => quantity((i ? '<=' : '>=') + end));
  if (ends.length === 2 && ends.every(Boolean)) {
    return (text) => ends.every((end) => meets(quantity(text), end));
  }
  if (wanted.startsWith('=')) {
    return (text) => text.toLowerCase() === wanted.slice(1).trim();
  }
  return (text) => text.toLowerCase().includes(wanted);
}

/** Cuts a long fraction, such as a computed one, to what is worth reading. */
function rounded(text) {
  const value = /\.\d{5}/.test(text) && quantity(text);
  return value ? value.sign + Number(value.number.toPrecision(5)) : text;
}
