// The pane that searches the open file for who did what. The server goes through it a few sentences at a time.

import { button, byId, element, fill, plural, report, row } from "./common.js";

const MOST_LISTED = 200;

export class SearchPane {
  // `file` is the FilePane, and `visit(number)` shows a sentence in it.
  constructor(file, visit) {
    Object.assign(this, { file, visit, form: byId("search"), grammar: null, running: new AbortController() });
    this.form.onsubmit = (event) => {
      event.preventDefault();
      this.search();
    };
    byId("another-karaka").onclick = () => this.addKaraka();
    file.onOpen = () => this.clear();
  }

  offer({ counted_by }) {
    for (const value of counted_by) {
      element(byId("count-by"), "label", ` ${value}`).prepend(Object.assign(document.createElement("input"), { type: "checkbox", name: "count", value }));
    }
  }

  use(grammar) {
    this.file.use(grammar);
    if (String(grammar.karakas) !== String(this.grammar?.karakas)) {
      this.labels = grammar.karakas.map((label) => [label, grammar.named(label)]);
      fill(this.form.elements.without, [["", ""], ...this.labels]);
      byId("karakas").replaceChildren();
      this.addKaraka();
    }
    this.grammar = grammar;
  }

  addKaraka() {
    const line = element(byId("karakas"), "div", "", "bar");
    fill(element(line, "select"), [["*", "any karaka"], ...this.labels]).setAttribute("aria-label", "Karaka");
    for (const [name, placeholder] of [["Vibhakti", "its vibhakti; 0 for none"], ["Filler", "its lemma"]]) {
      Object.assign(element(line, "input"), { placeholder }).setAttribute("aria-label", name);
    }
  }

  get query() {
    const fields = new FormData(this.form), listed = (name) => fields.getAll(name).map((value) => value.trim()).filter(Boolean);
    const karaka = [...byId("karakas").children].map((line) => {
      const [label, vibhakti, lemma] = [...line.children].map((field) => field.value.trim());
      return label + (vibhakti && `:${vibhakti}`) + (lemma && `=${lemma}`);
    });
    const lists = { verb: listed("verb"), without: listed("without"), order: listed("order"), count_by: listed("count") };
    return { ...lists, karaka: karaka.filter((own) => own !== "*"), least_percent: Number(fields.get("least")) };
  }

  clear() {
    this.running.abort();
    this.running = new AbortController();
    for (const id of ["counts", "frames", "hits", "search-status", "search-error"]) byId(id).replaceChildren();
  }

  async search() {
    this.clear();
    const { query, running: { signal } } = this, tally = new Map();
    let found = 0;
    try {
      if (!this.file.id) throw new Error("Pick or upload a file to search.");
      for (let part = { done: 0 }; !part.summary; ) {
        const { done, statuses, counts } = part;
        part = await this.file.request("search", { ...query, done, statuses, counts }, signal);
        for (const hit of part.hits) if (++found <= MOST_LISTED) this.list(hit);
        for (const key of part.hits.flatMap((hit) => hit.values).map((values) => JSON.stringify(values))) tally.set(key, (tally.get(key) ?? 0) + 1);
        tabulate(query.count_by, tally);
        const cut = found > MOST_LISTED ? ` The first ${MOST_LISTED} are listed.` : "";
        byId("search-status").textContent = part.summary ? part.summary.join(". ") + cut : `${plural(found, "hit")} so far, in ${plural(part.done, "sentence")}…`;
        byId("frames").textContent = part.frames?.trim() ?? "";
      }
    } catch (error) {
      report(byId("search-error"), error);
    }
  }

  list({ number, words, marks, percent }) {
    const item = element(byId("hits"), "li");
    button(item, `Sentence ${number}`, () => this.visit(number));
    let at = 0;
    for (const [first, last, labels] of marks) {
      item.append(` ${words.slice(at, first - 1).join(" ")} `);
      element(element(item, "mark", words.slice(first - 1, (at = last)).join(" "), labels === "verb" ? "verb" : ""), "sub", labels);
    }
    item.append(` ${words.slice(at).join(" ")} `);
    element(item, "span", percent, "soft");
  }
}

function tabulate(by, tally) {
  const table = byId("counts"), total = [...tally.values()].reduce((sum, count) => sum + count, 0);
  table.replaceChildren();
  if (tally.size) row(table, ["count", "share", ...by], "th");
  for (const [key, count] of [...tally].sort((one, other) => other[1] - one[1]).slice(0, MOST_LISTED)) {
    row(table, [count, `${((100 * count) / total).toFixed(1)}%`, ...JSON.parse(key)]);
  }
}
