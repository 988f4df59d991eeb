// The pane for typed text.

import { Card } from "./card.js";
import { ask, byId, report } from "./common.js";

const PATIENCE = 1000; // milliseconds before the next sentence starts beside a slow one
const MOST_AT_ONCE = 3; // of the server's four workers, so that one is left for a click

export class TextPane {
  constructor() {
    Object.assign(this, { box: byId("text"), grammar: null, parsed: "", cards: [], run: new AbortController() });
    byId("text-form").onsubmit = (event) => {
      event.preventDefault();
      this.parse();
    };
    this.box.onkeydown = (event) => {
      if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
      event.preventDefault();
      this.parse();
    };
    byId("example").onclick = () => {
      this.box.value = this.grammar.example;
      this.parse();
    };
  }

  // A grammar has been picked or edited. Pins outlive an edit.
  use(grammar) {
    if (grammar.name !== this.grammar?.name) this.cards = [];
    this.grammar = grammar;
    byId("example").hidden = !grammar.example;
    this.parse();
  }

  request(path, body) {
    return ask(path, { grammar: this.grammar.name, ...body }, this.run.signal);
  }

  async parse() {
    if (!this.grammar) return; // it is parsed when the grammar has loaded
    this.run.abort();
    const { signal } = (this.run = new AbortController()), text = this.box.value;
    report(byId("text-error"));
    try {
      byId("text-status").textContent = text.trim() && "Reading…";
      const { sentences } = text.trim() ? await this.request("split", { text }) : { sentences: [] };
      this.lay(text, sentences);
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

  // A sentence that is still in the text keeps its card, or under an edited grammar its pins.
  lay(text, sentences) {
    const earlier = [...this.cards], focused = earlier.findIndex((card) => card.node.contains(document.activeElement));
    byId("cards").replaceChildren();
    this.parsed = text;
    this.cards = sentences.map(({ text, starts }) => {
      const at = earlier.findIndex((card) => card.source.text === text), [old] = at < 0 ? [] : earlier.splice(at, 1);
      if (old?.shown && old.grammar === this.grammar) {
        old.source.starts = starts;
        byId("cards").append(old.node);
        return old;
      }
      const source = {
        text,
        starts,
        change: (pins, answer) => this.request("show", { text, pins, answer }),
        why: (pins, arc) => this.request("why", { text, pins, arc }),
        repair: (repair) => this.repair(source.starts[repair.word - 1], repair),
      };
      return new Card(byId("cards"), this.grammar, source, text, old?.pins);
    });
    this.cards[focused]?.node.focus();
  }

  // In a text that was edited since it was parsed the word may have moved, so that is only parsed again.
  repair(start, { typed, form }) {
    if (this.box.value === this.parsed) {
      const letters = [...this.parsed], before = letters.slice(0, start).join(""), rest = letters.slice(start).join("");
      if (rest.startsWith(typed)) this.box.value = (form ? before + form : before.replace(/[^\S\n]+$/, "")) + rest.slice(typed.length);
    }
    this.parse();
  }
}
