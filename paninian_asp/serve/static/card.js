// One sentence: its faults, its pins and its plausible readings.

import { announced, button, element, plural, report } from "./common.js";
import { inspector } from "./inspector.js";
import { keyOf, picture } from "./picture.js";

const AT_FIRST = 4; // readings drawn before "Show more"

export class Card {
  // source.change(pins, answer) gives the sentence under other pins, and source.why(pins, arc) its reasons.
  // Typed text also has source.repair(repair), and a file has source.accept(pins, tree, rank).
  constructor(parent, grammar, source, text, pins = []) {
    Object.assign(this, { grammar, source, pins, words: [], shown: null, isBusy: false });
    this.node = Object.assign(element(parent, "section"), { tabIndex: -1 });
    this.title = element(this.node, "h2", text);
    this.errorBox = announced(element(this.node, "div", "", "error"), "alert");
    this.faultsBox = element(this.node, "div", "", "faults");
    this.pinsBox = element(this.node, "div", "", "pins bar");
    this.summary = announced(element(this.node, "p", "Waiting…", "summary soft"));
    this.body = element(this.node, "div");
    this.showPins();
  }

  // One request at a time, so that no choice is made on a picture that is about to change.
  async attempt(action) {
    if (this.isBusy) return;
    this.setBusy(true);
    report(this.errorBox);
    try {
      await action();
    } catch (error) {
      report(this.errorBox, error);
      if (!this.shown) this.summary.textContent = "";
      else this.errorBox.scrollIntoView({ block: "nearest" });
    }
    this.setBusy(false);
  }

  setBusy(isBusy) {
    this.isBusy = isBusy;
    this.node.setAttribute("aria-busy", isBusy);
  }

  change(pins, answer = "") {
    return this.attempt(async () => {
      if (!this.shown) this.summary.textContent = "Parsing…";
      this.show(await this.source.change(pins, answer));
    });
  }

  answer(pin) {
    return this.change(this.pins, pin);
  }

  reply(isYes) {
    if (this.shown.question) this.answer(`${isYes ? "" : "-"}${this.shown.question.arc}`);
  }

  accept(reading = this.shown.readings[0]) {
    if (reading && !this.shown.settled) this.attempt(() => this.source.accept(this.pins, reading.arcs.map(keyOf), this.shown.readings.indexOf(reading)));
  }

  show(shown) {
    const hadFocus = this.node.contains(document.activeElement);
    const scrolled = this.body.querySelector(".picture:has(.selected)")?.scrollLeft;
    Object.assign(this, { shown, pins: shown.pins, words: shown.words });
    this.showFaults();
    this.showPins();
    this.summary.textContent = summary(shown);
    this.summary.classList.toggle("empty", !shown.readings.length);
    this.body.replaceChildren();
    if (shown.settled) button(this.body, "Reopen", () => this.change(this.pins));
    if (shown.question) {
      const row = element(this.body, "div", "", "question bar");
      element(row, "span", shown.question.text);
      button(row, "Yes", () => this.reply(true));
      button(row, "No", () => this.reply(false));
    }
    this.showReadings(0, AT_FIRST);
    // In a long sentence, the arc that was just pinned stays in sight.
    if (scrolled && !shown.question) this.body.querySelector(".picture")?.scrollTo(scrolled, 0);
    if (hadFocus) this.node.focus({ preventScroll: this.node.getBoundingClientRect().top >= 0 });
  }

  showFaults() {
    const { text, faults } = this.shown, letters = [...text]; // spans count code points, as Python does
    const mend = this.source.repair;
    // Each fault is underlined at the word that its likeliest repair changes.
    const marks = faults.map((fault) => [fault.spans[Math.max(0, fault.words.indexOf(fault.repairs[0]?.word))], fault]);
    let at = 0;
    this.title.replaceChildren();
    for (const [[start, end], fault] of marks.filter(([span]) => span).sort(([one], [other]) => one[0] - other[0])) {
      if (start < at) continue;
      const word = letters.slice(start, end).join(""), repair = mend && fault.repairs[0];
      this.title.append(letters.slice(at, start).join(""));
      const node = repair ? button(this.title, word, () => mend(repair), "wrong") : element(this.title, "span", word, "wrong");
      node.title = repair ? `Repair: ${repairText(repair)}` : fault.message;
      at = end;
    }
    this.title.append(letters.slice(at).join(""));
    this.faultsBox.replaceChildren();
    for (const fault of faults) {
      const row = element(this.faultsBox, "div", "", "bar");
      element(row, "span", fault.message, "fault");
      for (const repair of fault.repairs) {
        if (mend) button(row, repairText(repair), () => mend(repair));
        else element(row, "span", `(${repairText(repair)})`);
      }
    }
  }

  showPins() {
    const word = (id) => (this.words[id - 1] ? `${this.words[id - 1]} [${id}]` : `word ${id}`);
    this.pinsBox.replaceChildren();
    for (const pin of this.shown?.settled ? [] : this.pins) {
      const [, minus, first, sign, rest] = pin.match(/^(-?)(\d+)([:>+=])(.+)$/);
      const [, label, head] = rest.match(/^(.+)[:>](\d+|\*)$/) ?? [];
      const role = `${label === "*" ? "a dependent" : label}${Number(head) ? ` of ${word(head)}` : head === "0" ? " of the root" : ""}`;
      const claim = { "+": `in one group with ${word(rest)}`, "=": `a form of ${rest}` }[sign] ?? role;
      const chip = button(this.pinsBox, `${word(first)} is ${minus && "not "}${claim} ✕`, () => this.change(this.pins.filter((other) => other !== pin)));
      chip.title = `Take back ${minus ? "--forbid" : "--pin"} ${pin.slice(minus.length)}`;
    }
  }

  showReadings(from, to) {
    const { readings } = this.shown, rest = readings.length - to;
    const nodes = readings.slice(from, to).map((reading, at) => this.showReading(reading, from + at + 1));
    if (rest > 0) {
      const more = button(this.body, `Show ${plural(rest, "more reading")}`, () => {
        more.remove();
        this.showReadings(to, readings.length)[0].focus();
      });
    }
    return nodes;
  }

  showReading(reading, rank) {
    const { readings, settled, faults, question } = this.shown;
    const node = Object.assign(element(this.body, "div", "", "reading"), { tabIndex: -1 });
    if (!settled) {
      const row = element(node, "div", "", "bar");
      element(row, "h3", `Reading ${rank}`);
      if (this.source.accept) button(row, "Accept", () => this.accept(reading), rank === 1 ? "main" : "");
    }
    if (reading.gloss && !reading.differences.length) element(node, "p", `${reading.gloss}.`, "gloss");
    for (const text of reading.differences) element(node, "p", text, "difference");
    const isTold = faults.length && reading === readings[0]; // the first reading's faults stand above it
    for (const text of isTold ? [] : reading.violations) element(node, "p", text, "fault");
    const context = { first: readings[0], asked: question?.arc, grammar: this.grammar };
    picture(element(node, "div", "", "picture"), reading, context, (arc) => {
      const wasSelected = arc.nodes[0].classList.contains("selected");
      for (const other of this.body.querySelectorAll(".selected")) other.classList.remove("selected");
      this.body.querySelector(".inspector")?.remove();
      if (wasSelected) return;
      for (const part of arc.nodes) part.classList.add("selected");
      inspector(node, arc, reading, this).scrollIntoView({ block: "nearest" });
    });
    return node;
  }
}

function repairText({ typed, form }) {
  return form ? `${typed} → ${form}` : `leave out ${typed}`;
}

function summary({ number, readings, notes, settled, pins, doubt }) {
  const parts = number ? [`Sentence ${number}${settled ? " is settled." : "."}`] : [];
  if (readings.length && !settled) {
    parts.push(`${plural(readings.length, "plausible reading")}${pins.length ? " left" : ""}.`);
    if (number) parts.push(`Expected wrong arcs: ${doubt.toFixed(1)}.`);
  }
  return [...parts, ...notes, readings.length ? "Click an arc to ask about it." : ""].join(" ").trim();
}
