// Pins in words, and from one wording of a sentence to the next. A pin is as `choose` takes it, as in -1:k1:4.

const PIN = /^(-?)(\d+)(?:([:>])(.+)\3(\d+|\*)|\+(\d+)|=(.+))$/;

export function inWords(pin, words, grammar) {
  const [, minus, first, , label, head, other, lemma] = pin.match(PIN) ?? [];
  if (!first) return pin;
  const word = (id) => (words[id - 1] ? `${words[id - 1]} [${id}]` : words.length ? "the supplied verb" : `word ${id}`), is = `${word(first)} is ${minus && "not "}`;
  if (other) return `${is}in one group with ${word(other)}`;
  if (lemma) return `${is}a form of ${lemma.replace(/(.)\/(\w+)$/, "$1 ($2)")}`;
  if (head === "0") return `${is}the root`;
  if (head === "*" && label === "*") return `${is}the head of a group`;
  return `${is}${label === "*" ? "a dependent" : /^\S+( \S+)?$/.test(grammar.labels[label] ?? "") ? grammar.labels[label] : label}${head === "*" ? "" : ` of ${word(head)}`}`;
}

// The new id of each word that has one. Between words that are the same, the others are paired in their order.
function aligned(before, after) {
  const common = [...before, ""].map(() => Array(after.length + 1).fill(0)); // how many are the same from two places on
  for (let one = before.length - 1; one >= 0; one--) {
    for (let other = after.length - 1; other >= 0; other--) {
      common[one][other] = before[one] === after[other] ? common[one + 1][other + 1] + 1 : Math.max(common[one + 1][other], common[one][other + 1]);
    }
  }
  const ids = new Map();
  for (let one = 0, other = 0; one < before.length && other < after.length; ) {
    if (before[one] === after[other] || common[one + 1][other + 1] === common[one][other]) ids.set(++one, ++other);
    else if (common[one + 1][other] === common[one][other]) one++;
    else other++;
  }
  return ids;
}

export function likeness(before, after) {
  return before.filter((word) => after.includes(word)).length / Math.max(before.length, after.length);
}

// A pin on a word that has gone is dropped.
export function carried(pins, before, after) {
  const kept = aligned(before, after);
  const moved = (id) => (id === "*" || id === "0" ? id : id > before.length ? Number(id) + after.length - before.length : (kept.get(Number(id)) ?? null));
  return pins.flatMap((pin) => {
    const [, minus, first, sign, label, head, other, lemma] = pin.match(PIN) ?? [];
    const ids = [first, head ?? other].filter(Boolean).map(moved);
    if (!first || ids.includes(null)) return [];
    return minus + ids[0] + (lemma ? `=${lemma}` : other ? `+${ids[1]}` : sign + label + sign + ids[1]);
  });
}
