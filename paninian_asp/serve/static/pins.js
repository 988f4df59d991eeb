// Pins in words, and from one wording of a sentence to the next. A pin is as `choose` takes it, as in -1:k1:4.

const PIN = /^(-?)(\d+)(?:([:>])(.+)\3(\d+|\*)|\+(\d+)|=(.+))$/;

export function inWords(pin, words, grammar) {
  const [, minus, first, , label, head, other, lemma] = pin.match(PIN) ?? [];
  if (!first) return pin;
  const word = (id) => (words[id - 1] ? `${words[id - 1]} [${id}]` : `word ${id}`), is = `${word(first)} is ${minus && "not "}`;
  if (other) return `${is}in one group with ${word(other)}`;
  if (lemma) return `${is}a form of ${lemma.replace(/(.)\/(\w+)$/, "$1 ($2)")}`;
  if (head === "0") return `${is}the root`;
  if (head === "*" && label === "*") return `${is}the head of a group`;
  return `${is}${label === "*" ? "a dependent" : grammar.labels[label] || label}${head === "*" ? "" : ` of ${word(head)}`}`;
}

// How many words at the start, and then at the end, are the same.
function ends(before, after) {
  const most = Math.min(before.length, after.length);
  let start = 0, end = 0;
  while (start < most && before[start] === after[start]) start++;
  while (start + end < most && before.at(-1 - end) === after.at(-1 - end)) end++;
  return [start, end];
}

export function likeness(before, after) {
  return before.filter((word) => after.includes(word)).length / Math.max(before.length, after.length);
}

// A pin on a word that has gone is dropped.
export function carried(pins, before, after) {
  const [, end] = ends(before, after);
  const moved = (id) => (id === "*" || id === "0" ? id : id > before.length - end ? Number(id) + after.length - before.length : id <= after.length - end ? id : null);
  return pins.flatMap((pin) => {
    const [, minus, first, sign, label, head, other, lemma] = pin.match(PIN) ?? [];
    const ids = [first, head ?? other].filter(Boolean).map(moved);
    if (!first || ids.includes(null)) return [];
    return minus + ids[0] + (lemma ? `=${lemma}` : other ? `+${ids[1]}` : sign + label + sign + ids[1]);
  });
}
