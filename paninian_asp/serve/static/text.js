// The pane that parses typed text, with a card for each sentence.

import { link, place, remember } from "./address.js";
import { Card } from "./card.js";
import { ask, byId, report } from "./common.js";
import { unitsOf } from "./editor.js";
import { carried, likeness } from "./pins.js";

const PATIENCE = 1000; // milliseconds before the next sentence starts beside a slow one
const MOST_AT_ONCE = 3; // of the server's four workers, so that one is left for a click

export class TextPane {
  constructor(editor) {
    Object.assign(this, { editor, grammar: null, parsed: null, cards: [], running: new AbortController() });
  }

  // Pins outlive an edit of the grammar, but not a change to another.
  use(grammar) {
    const isSame = grammar === this.grammar && this.parsed === this.editor.text && this.cards.every((card) => card.shown);
    const pins = this.grammar ? (grammar.name === this.grammar.name ? undefined : []) : place.pins.length ? place.pins : undefined;
    if (!this.grammar) this.cards = place.pinned.map(({ pins, ...source }) => ({ source, pins })); // the text was edited since
    this.grammar = grammar;
    if (!isSame) this.run(pins);
  }

  leave() {
    this.running.abort();
    this.running = new AbortController();
  }

  request(path, body) {
    return ask(path, { grammar: this.grammar.name, ...body }, this.running.signal);
  }

  async run(pins) {
    if (!this.grammar) return; // it is parsed when the grammar has loaded
    this.leave();
    const { signal } = this.running, { text } = this.editor;
    report(byId("text-error"));
    try {
      byId("text-status").textContent = text.trim() && "Reading…";
      const { sentences } = text.trim() ? await this.request("split", { text, lines: place.lines }) : { sentences: [] };
      this.lay(text, sentences, pins);
    } catch (error) {
      if (signal.aborted) return;
      report(byId("text-error"), error);
      this.lay(text, []);
    }
    byId("text-status").textContent = "";
    const running = new Set();
    for (const card of this.cards.filter((card) => !card.shown)) {
      while (running.size >= MOST_AT_ONCE) await Promise.race(running);
      if (signal.aborted) return;
      const done = card.change(card.pins).then(() => running.delete(done));
      running.add(done);
      await Promise.race([done, new Promise((resolve) => setTimeout(resolve, PATIENCE))]);
    }
  }

  // A sentence that is still in the text keeps its card, and one that was mended keeps its pins.
  lay(text, sentences, wanted) {
    const earlier = [...this.cards], focused = earlier.findIndex((card) => card.node?.contains(document.activeElement));
    const take = (test) => earlier.splice(earlier.findIndex(test) >>> 0, 1)[0];
    const same = sentences.map((sentence) => take((card) => card.source.text === sentence.text)), units = unitsOf(text);
    byId("cards").replaceChildren();
    this.parsed = text;
    this.cards = sentences.map((sentence, at) => {
      const old = same[at] ?? take((card) => card.pins.length && likeness(card.source.words, sentence.words) >= 0.5);
      const pins = wanted ? (wanted[at] ?? []) : old ? carried(old.pins, old.source.words, sentence.words) : [];
      const starts = sentence.starts.map((start) => units[start]);
      if (!(same[at]?.shown && old.grammar === this.grammar && String(pins) === String(old.pins))) {
        return new Card(byId("cards"), this.grammar, this.source({ ...sentence, starts }), sentence.text, pins);
      }
      old.source.starts = starts;
      byId("cards").append(old.node);
      return old;
    });
    this.cards[focused]?.node.focus();
    this.notePins();
  }

  notePins() {
    const pinned = this.cards.filter((card) => card.pins.length).map(({ source: { text, words }, pins }) => ({ text, words, pins }));
    remember({ pinned, pins: this.parsed === this.editor.text ? this.cards.map((card) => card.pins) : [] });
  }

  source(sentence) {
    const { text } = sentence, source = {
      ...sentence,
      change: (pins, answer) => this.request("show", { text, pins, answer }),
      about: (what, body) => this.request(what, { text, ...body }),
      link: (pins) => link({ pane: "text", grammar: this.grammar.name, text, pins: [pins] }),
      repair: (repair) => this.repair(source, repair),
      onShown: () => this.notePins(),
    };
    return source;
  }

  // What stands between the words, such as the end of a line, stays if as many words take their place.
  repair({ words, starts }, { word, typed, form }) {
    const letters = typed.replace(/\s/g, "").length, forms = form.split(" "), start = starts[word - 1];
    let last = word - 1;
    while (last < words.length - 1 && words.slice(word - 1, last + 1).join("").replace(/\s/g, "").length < letters) last++;
    const gaps = words.slice(word - 1, last).map((own, at) => this.parsed.slice(starts[word - 1 + at] + own.length, starts[word + at]));
    const spaced = gaps.length === forms.length - 1 && gaps.every(Boolean) ? forms.map((own, at) => own + (gaps[at] ?? "")).join("") : form;
    this.editor.mend(this.parsed, start, starts[last] + words[last].length, spaced);
  }
}
