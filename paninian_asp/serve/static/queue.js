// The list of a file's sentences, in the order in which an annotator should take them.

import { byId, fill, plural } from "./common.js";

const MOST_LISTED = 200;
const UNMARKED = /[\p{Cf}\u093c\u09bc\u0a3c\u0abc\u0b3c\u0c3c\u0cbc]/gu; // joiners, and the nukta of each script

// The digits of a script are ten in a row.
function ascii(digit) {
  let zero = digit.codePointAt(0);
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return (digit.codePointAt(0) - zero) % 10;
}

const levelled = (text) => text.normalize("NFD").replace(UNMARKED, "").replace(/\p{Nd}/gu, ascii).replace(/\s+/g, " ").trim().toLowerCase();
export const isFlagged = (row) => row.annotated && row.findings > 0;
const mark = (row) => (isFlagged(row) ? "⚠ " : row.settled ? "✓ " : row.doubt === null ? "✗ " : "");

export class Queue {
  // A row is {number, text, settled, annotated, findings, skipped, doubt}. Its doubt is undefined until it is ranked,
  // and null with no reading.
  constructor(onPick) {
    Object.assign(this, { select: byId("queue"), rows: [], number: 0 });
    this.select.onchange = () => onPick((this.number = Number(this.select.value)));
    this.select.onblur = byId("find").oninput = () => this.list();
  }

  load(sentences) {
    this.rows = sentences.map((row, at) => ({ ...row, number: at + 1, key: levelled(row.text) }));
    this.select.replaceChildren();
  }

  get ordered() {
    const place = (row) => (isFlagged(row) ? -Infinity : row.settled ? 3 : row.doubt === null ? 2 : row.doubt === undefined ? 1 : -row.doubt);
    return [...this.rows].sort((one, other) => place(one) - place(other) || 0);
  }

  // While the list has the focus it keeps its order, or the arrow keys would lose their place.
  list() {
    const { select, rows } = this, { scrollTop } = select;
    if (document.activeElement !== select || ![...select.options].some((option) => Number(option.value) === this.number)) {
      const wanted = levelled(byId("find").value), found = this.ordered.filter((row) => row.key.includes(wanted) || String(row.number) === wanted);
      fill(select, found.slice(0, MOST_LISTED).map((row) => [row.number, ""]));
      if (found.length > MOST_LISTED) select.add(Object.assign(new Option(`and ${found.length - MOST_LISTED} more`, 0), { disabled: true }));
    }
    for (const option of [...select.options].filter((own) => !own.disabled)) {
      const row = rows[option.value - 1];
      option.text = `${mark(row)}${row.number}. ${row.text}`;
      option.className = isFlagged(row) ? "flagged" : row.settled ? "settled" : "";
    }
    if (Number(select.value) !== this.number) select.value = this.number;
    select.scrollTop = scrollTop;
    const settled = rows.filter((row) => row.settled).length, flagged = rows.filter(isFlagged).length;
    byId("progress").textContent = `${settled.toLocaleString("en")} of ${plural(rows.length, "sentence")} settled${flagged ? `; ${flagged} with findings` : ""}`;
  }

  // The most doubtful other sentence that needs work. Skipped ones come round again after the rest.
  next() {
    const open = this.ordered.filter((row) => (!row.settled || isFlagged(row)) && row.number !== this.number);
    if (open.every((row) => row.skipped)) for (const row of this.rows) row.skipped = false;
    return open.find((row) => !row.skipped)?.number;
  }
}
