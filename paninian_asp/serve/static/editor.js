// The box of typed text, with the changes that the page makes to it. Each can be undone.

import { place, remember } from "./address.js";
import { byId, copy, report } from "./common.js";

const LETTER = /[\p{L}\p{M}]/u;

export class Editor {
  // `run(pins)` reads the text again. The pins are given only where they are to be other than they are.
  constructor(run) {
    Object.assign(this, { box: byId("text"), run, done: [], undone: [] });
    byId("text-form").onsubmit = (event) => {
      event.preventDefault();
      run();
    };
    this.box.onkeydown = (event) => {
      if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
      event.preventDefault();
      run();
    };
    this.box.oninput = () => remember({ text: this.text, pins: [] });
    byId("lines").onchange = () => {
      remember({ lines: byId("lines").value });
      run();
    };
    byId("text-undo").onclick = () => this.step(this.done, this.undone);
    byId("text-redo").onclick = () => this.step(this.undone, this.done);
    byId("copy").onclick = () => copy(this.text).then(() => (byId("text-status").textContent = "Copied."), (error) => report(byId("text-error"), error));
  }

  get text() {
    return this.box.value;
  }

  // `displaced` is what stood here before a link was followed.
  begin(displaced) {
    if (displaced) this.done.push(displaced);
    byId("lines").value = place.lines;
    this.put(this.text || place.text, this.text ? [] : place.pins); // the user may have begun to type already
  }

  offer(example) {
    Object.assign(byId("example"), { hidden: !example, onclick: () => this.change(example, []) });
  }

  put(text, pins) {
    this.box.value = text;
    remember({ text, pins });
    byId("text-undo").disabled = !this.done.length;
    byId("text-redo").hidden = !this.undone.length;
  }

  change(text, pins) {
    this.done.push({ text: this.text, pins: place.pins, since: text });
    this.undone = [];
    this.put(text, pins ?? []);
    this.run(pins);
  }

  // What was typed since the change stays, if the changed words can still be found.
  step(from, to) {
    const { text, pins, since = this.text } = from.pop(), isEdited = since !== this.text;
    const undone = isEdited ? (takenBack(text, since, this.text) ?? text) : text;
    to.push({ text: this.text, pins: place.pins, since: undone });
    this.put(undone, isEdited ? [] : pins);
    this.run(isEdited ? undefined : pins);
  }

  // Puts `form` for a stretch of the text as it was `read`, wherever that has been moved to since.
  mend(read, start, end, form) {
    const { text } = this, length = end - start, at = follow(read, start, length, text);
    if (at < 0 || follow(text, at, length, read) !== start) {
      this.run();
      report(byId("text-error"), new Error(`You have changed ${read.slice(start, end)} since, so the text is only read again.`));
      return;
    }
    const hasItsSpace = /^\s|\s$/.test(read.slice(start, end));
    const before = text.slice(0, at), after = text.slice(at + length), closed = before.replace(/[^\S\n]+$/, "");
    this.change(form || hasItsSpace ? before + form + after : closed + (closed === before ? after.replace(/^[^\S\n]+/, "") : after));
  }
}

// The server counts code points, and JavaScript counts UTF-16 units.
export function unitsOf(text) {
  const offsets = [0];
  for (const letter of text) offsets.push(offsets.at(-1) + letter.length);
  return offsets;
}

// `now` without the change from `before` to `after`, which is taken with a word on each side.
function takenBack(before, after, now) {
  const [old, made] = [before, after].map((text) => text.match(/\s+|\S+/g) ?? []), [first, last] = ends(old, made).map((count) => Math.max(0, count - 2));
  const [words, changed] = [old, made].map((parts) => parts.slice(first, parts.length - last).join(""));
  const at = follow(after, made.slice(0, first).join("").length, changed.length, now);
  return at < 0 ? null : now.slice(0, at) + words + now.slice(at + changed.length);
}

// How many items at the start, and then at the end, are the same.
function ends(before, after) {
  const most = Math.min(before.length, after.length);
  let start = 0, end = 0;
  while (start < most && before[start] === after[start]) start++;
  while (start + end < most && before.at(-1 - end) === after.at(-1 - end)) end++;
  return [start, end];
}

// Where the `other` text has these words with the most of what stands round them, or else -1.
function follow(text, at, length, other) {
  const words = text.slice(at, at + length), edges = (own, start) => [own[start - 1], own[start + length]].map((edge) => LETTER.test(edge ?? "")).join();
  const alike = (from, to, step) => {
    let count = 0;
    while (text[from + count * step] !== undefined && text[from + count * step] === other[to + count * step]) count++;
    return count;
  };
  let best = -1, most = -1;
  for (let start = other.indexOf(words); start >= 0 && words; start = other.indexOf(words, start + 1)) {
    const count = alike(at - 1, start - 1, -1) + alike(at + length, start + length, 1);
    if (count > most && edges(text, at) === edges(other, start)) [best, most] = [start, count];
  }
  return best;
}
