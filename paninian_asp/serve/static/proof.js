// The pane for a writer: the whole text, with its faults marked.

import { place } from "./address.js";
import { ask, button, byId, element, plural, report } from "./common.js";
import { unitsOf } from "./editor.js";

const spoken = (words) => words.replace(/\s[\s>]*/g, " ").trim(); // without a mail's marks

export class ProofPane {
  constructor(editor) {
    // `at` is where in the text the fault in hand starts, so that after a repair the next one comes up.
    Object.assign(this, { editor, grammar: null, text: "", matches: [], at: -1, running: new AbortController() });
    byId("doubts").onchange = () => this.run();
    byId("next-fault").onclick = () => this.select(this.matches.find((match) => match.start > this.at) ?? this.matches[0]);
  }

  use(grammar) {
    this.grammar = grammar;
    this.run();
  }

  leave() {
    this.running.abort();
  }

  async run() {
    if (!this.grammar) return;
    this.leave();
    const { signal } = (this.running = new AbortController()), { text } = this.editor, units = unitsOf(text);
    const body = { grammar: this.grammar.name, text, lines: place.lines, doubts: byId("doubts").checked };
    const matches = [], unchecked = [];
    report(byId("text-error"));
    byId("text-status").textContent = "";
    try {
      for (let done = 0, total = 1; done < total; ) {
        const part = await ask("proofread", { ...body, done }, signal);
        ({ done, total } = part);
        matches.push(...part.matches.map((match) => ({ ...match, start: units[match.start], end: units[match.end] })));
        unchecked.push(...part.unchecked);
        this.lay(text, matches, done < total ? `so far, in ${done} of ${plural(total, "sentence")}…` : `in ${plural(total - unchecked.length, "sentence")}`);
        byId("unchecked").textContent = unchecked.length ? `${plural(unchecked.length, "sentence")} could not be checked: ${unchecked[0]}.` : "";
      }
    } catch (error) {
      if (signal.aborted) return;
      report(byId("text-error"), error);
      this.lay("", [], "");
    }
  }

  lay(text, matches, scope) {
    Object.assign(this, { text, matches });
    const doubts = matches.filter((match) => match.doubt).length, faults = plural(matches.length - doubts, "fault");
    byId("fault-count").textContent = text.trim() && `${faults}${doubts ? ` and ${plural(doubts, "doubt")}` : ""} ${scope}`;
    byId("next-fault").disabled = !matches.length;
    const proof = byId("proof"), list = byId("fault-list");
    for (const node of [proof, list, byId("fault")]) node.replaceChildren();
    let at = 0;
    for (const match of matches) {
      element(list, "li", `${text.slice(match.start, match.end)}: ${match.message}`);
      if (match.start >= at) {
        proof.append(text.slice(at, match.start));
        button(proof, text.slice(match.start, match.end), () => this.select(match), match.doubt ? "wrong doubt" : "wrong").title = match.message;
        at = match.end;
      }
      match.node = proof.lastElementChild;
    }
    proof.append(text.slice(at));
    const next = this.at >= 0 && matches.find((match) => match.start >= this.at);
    if (next) this.select(next);
  }

  select(match) {
    const { text } = this, typed = spoken(text.slice(match.start, match.end)), box = byId("fault");
    this.at = match.start;
    for (const other of this.matches) other.node.classList.toggle("selected", other.node === match.node);
    box.replaceChildren();
    element(box, "span", `${match.doubt ? "A doubt: " : ""}${match.message}`, "fault");
    for (const form of match.replacements) {
      button(box, form ? `${typed} → ${spoken(form)}` : `leave out ${typed}`, () => {
        this.editor.mend(text, match.start, match.end, form);
        byId("next-fault").focus({ preventScroll: true });
      });
    }
    match.node.scrollIntoView({ block: "nearest" });
  }
}
