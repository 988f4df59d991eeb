// One sentence: its faults, its pins and its plausible readings.

import { announced, button, copy, element, plural, report } from "./common.js";
import { inWords } from "./pins.js";
import { keyOf, ReadingView } from "./reading.js";

const AT_FIRST = 4; // readings drawn before "Show more"
const MOST_PINS_SHOWN = 6;
const REDRAWN_AT = 40; // pixels by which the width must change, which a scroll bar does not

export class Card {
  // source.change(pins, answer) gives the sentence under other pins, source.about(what, body) a reading's reasons or
  // picture, and source.link(pins) its address. Typed text also has repair(repair), and a file accept and reopen.
  constructor(parent, grammar, source, text, pins = []) {
    Object.assign(this, { grammar, source, pins, words: [], shown: null, isBusy: false, view: "", width: 0 });
    this.node = Object.assign(element(parent, "section"), { tabIndex: -1 });
    this.title = element(this.node, "h2", text);
    this.errorBox = announced(element(this.node, "div", "", "error"), "alert");
    this.faultsBox = element(this.node, "div", "", "faults");
    this.pinsBox = element(this.node, "div", "", "pins");
    this.summary = announced(element(this.node, "p", "Waiting…", "summary soft"));
    this.body = element(this.node, "div");
    this.showPins();
    new ResizeObserver(() => {
      const { clientWidth } = this.node;
      if (this.shown && clientWidth && Math.abs(clientWidth - this.width) > REDRAWN_AT) requestAnimationFrame(() => this.showBody());
    }).observe(this.node);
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

  // `others` are pins that go with it.
  answer(pin, ...others) {
    return this.change([...new Set([...this.pins, ...others])], pin);
  }

  reply(isYes) {
    if (this.shown.question) this.answer(`${isYes ? "" : "-"}${this.shown.question.arc}`);
  }

  accept(rank = 0) {
    const { readings, settled, annotated } = this.shown, arcs = readings[rank]?.arcs;
    if (arcs && (!settled || annotated)) this.attempt(() => this.source.accept(this.pins, arcs.map(keyOf), rank));
  }

  reopen() {
    if (this.shown.settled) this.attempt(async () => this.show(await this.source.reopen(this.pins)));
  }

  show(shown) {
    const hadFocus = this.node.contains(document.activeElement);
    const scrolled = this.body.querySelector(".picture:has(.selected)")?.scrollLeft;
    Object.assign(this, { shown, pins: shown.pins, words: shown.words });
    this.showFaults();
    this.showPins();
    this.summary.textContent = summary(shown);
    this.summary.classList.toggle("empty", !shown.readings.length);
    this.showBody();
    // In a long sentence, the arc that was just pinned stays in sight.
    if (scrolled && !shown.question) this.body.querySelector(".picture")?.scrollTo(scrolled, 0);
    if (hadFocus) this.node.focus({ preventScroll: true });
    this.source.onShown?.();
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
    const pins = this.shown?.settled ? [] : this.pins, wasOpen = this.pinsBox.firstChild?.open;
    this.pinsBox.replaceChildren();
    if (!pins.length) return;
    const holder = pins.length > MOST_PINS_SHOWN ? Object.assign(element(this.pinsBox, "details"), { open: wasOpen }) : this.pinsBox;
    if (holder !== this.pinsBox) element(holder, "summary", `${pins.length} pins hold this tree`);
    const row = element(holder, "div", "", "bar");
    for (const pin of pins) {
      button(row, `${inWords(pin, this.words, this.grammar)} ✕`, () => this.change(pins.filter((other) => other !== pin))).title = "Take this back";
    }
    if (pins.length > 1) button(row, "Take all back", () => this.change([]), "all");
  }

  showBody() {
    const { settled, question, readings } = this.shown;
    this.width = this.node.clientWidth;
    this.body.replaceChildren();
    if (question) {
      const row = element(this.body, "div", "", "question bar");
      element(row, "span", question.text);
      button(row, "Yes", () => this.reply(true));
      button(row, "No", () => this.reply(false));
    }
    if (settled && !readings.length) button(this.body, "Reopen", () => this.reopen());
    this.showReadings(0, AT_FIRST);
  }

  showReadings(from, to) {
    const { readings } = this.shown, rest = readings.length - to;
    const views = readings.slice(from, to).map((_, at) => new ReadingView(this, from + at));
    if (rest > 0) {
      const more = button(this.body, `Show ${plural(rest, "more reading")}`, () => {
        more.remove();
        this.showReadings(to, readings.length)[0].node.focus();
      }, "more");
    }
    return views;
  }

  // "picture" or "outline", whether or not it fits.
  showAs(view) {
    this.view = view;
    this.showBody();
    this.node.focus({ preventScroll: true });
  }

  copyLink(node) {
    this.attempt(async () => {
      await copy(this.source.link(this.pins));
      node.textContent = "Link copied";
    });
  }
}

function repairText({ typed, form }) {
  return form ? `${typed} → ${form}` : `leave out ${typed}`;
}

function summary({ number, readings, notes, settled, annotated, pins, doubt }) {
  const parts = number ? [`Sentence ${number}${!settled ? "." : annotated ? " has the file's own tree." : " is settled."}`] : [];
  if (readings.length && !settled) {
    parts.push(`${plural(readings.length, "plausible reading")}${pins.length ? " left" : ""}.`);
    if (number) parts.push(`Expected wrong arcs: ${doubt.toFixed(1)}.`);
  }
  return [...parts, ...notes, readings.length ? `Click a label or a group to ask about it${settled ? "" : " or change it"}.` : ""].join(" ").trim();
}
