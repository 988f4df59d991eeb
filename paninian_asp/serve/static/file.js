// The pane for annotating a file. The server saves each choice before it answers.

import { Card } from "./card.js";
import { ask, byId, fill, plural, report } from "./common.js";

const MOST_LISTED = 200, RANKED_AT_ONCE = 50;
const FIRST_WAIT = 3000; // milliseconds of ranking before the most doubtful sentence so far is shown
const ENDINGS = { tree: "txt", brackets: "txt", json: "jsonl", ud: "ud.conllu" };

export class FilePane {
  constructor() {
    // A row is {number, text, settled, skipped, doubt}. Its doubt is undefined until ranked, and null with no reading.
    Object.assign(this, { grammar: null, id: "", rows: [], card: null, run: new AbortController(), turn: 0 });
    byId("file").onchange = () => this.open();
    byId("pick").onclick = () => byId("upload").click();
    byId("upload").onchange = () => this.attempt("Uploading…", () => this.upload());
    byId("queue").onchange = () => this.visit(byId("queue").value);
    byId("find").oninput = () => this.list();
    byId("undo").onclick = () => this.undo();
    byId("skip").onclick = () => this.skip();
    byId("export").onsubmit = (event) => {
      event.preventDefault();
      this.attempt("Exporting…", () => this.export());
    };
    document.addEventListener("keydown", (event) => this.press(event));
  }

  offer({ files, formats, annotating, most_file_bytes }, id = annotating ? files[0].id : "") {
    this.mostBytes = most_file_bytes;
    fill(byId("file"), [["", "none"], ...files.map((file) => [file.id, file.name])], id);
    byId("file-choice").hidden = !files.length;
    fill(byId("format"), formats.map((name) => [name, name]), byId("format").value || "conllu");
  }

  use(grammar) {
    this.grammar = grammar;
    this.open();
  }

  press(event) {
    const isTaken = event.ctrlKey || event.metaKey || event.altKey || event.repeat || event.target.closest("input, select");
    if (isTaken || !this.card || byId("file-pane").hidden) return;
    // Under an Indian keyboard layout, a key is known by its place.
    const letter = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : event.code.replace("Key", "");
    const { card } = this;
    ({ Y: () => card.reply(true), N: () => card.reply(false), A: () => card.accept(), S: () => this.skip(), U: () => this.undo() })[letter]?.();
  }

  request(path, body = {}) {
    return ask(`files/${this.id}/${path}`, { grammar: this.grammar.name, ...body }, this.run.signal);
  }

  // `action` may give a line to leave in place of `status`.
  async attempt(status, action) {
    report(byId("file-error"));
    byId("file-status").textContent = status;
    let outcome = "";
    try {
      outcome = (await action()) ?? "";
    } catch (error) {
      if (error.name === "AbortError") return;
      report(byId("file-error"), error);
    }
    if (byId("file-status").textContent === status) byId("file-status").textContent = outcome;
  }

  async upload() {
    const [file] = byId("upload").files;
    byId("upload").value = "";
    if (!file) return;
    if (file.size > this.mostBytes) throw new Error(`${file.name} is larger than the limit of ${plural(this.mostBytes, "byte")}; split it.`);
    const { id } = await ask(`files?${new URLSearchParams({ grammar: byId("grammar").value, name: file.name })}`, file);
    this.offer(await ask("overview"), id);
    this.open();
  }

  // The same file under a new grammar stays at its sentence.
  open() {
    const stay = this.id === byId("file").value && this.card?.shown.number;
    this.run.abort();
    Object.assign(this, { run: new AbortController(), id: byId("file").value, card: null });
    byId("no-file").hidden = Boolean(this.id);
    byId("document").hidden = true;
    this.attempt(this.id && "Opening…", async () => {
      if (!this.id || !this.grammar) return;
      const { sentences, choices } = await this.request("open");
      this.rows = sentences.map((row, at) => ({ ...row, number: at + 1 }));
      byId("saved").textContent = `Choices are saved in ${choices}`;
      byId("current").replaceChildren();
      const { signal } = this.run, ranked = this.rank().catch((error) => report(byId("file-error"), error));
      if (!stay) await Promise.race([ranked, new Promise((resolve) => setTimeout(resolve, FIRST_WAIT))]);
      signal.throwIfAborted();
      byId("document").hidden = false;
      await this.visit(stay && stay <= this.rows.length ? stay : this.ordered[0].number);
      if (!stay) this.card?.node.focus({ preventScroll: true });
    });
  }

  async rank() {
    for (const { rows } = this; ; ) {
      this.list();
      const waiting = rows.filter((row) => !row.settled && row.doubt === undefined);
      byId("ranking").textContent = waiting.length ? `${plural(waiting.length, "sentence")} still to rank…` : "";
      if (!waiting.length) return;
      const { doubts } = await this.request("rank", { numbers: waiting.slice(0, RANKED_AT_ONCE).map((row) => row.number) });
      for (const [number, doubt] of Object.entries(doubts)) rows[number - 1].doubt = doubt;
    }
  }

  get ordered() {
    const place = (row) => (row.settled ? 3 : row.doubt === null ? 2 : row.doubt === undefined ? 1 : -row.doubt);
    return [...this.rows].sort((one, other) => place(one) - place(other));
  }

  list() {
    const wanted = byId("find").value.trim(), queue = byId("queue"), { scrollTop } = queue;
    const found = this.ordered.filter((row) => row.text.includes(wanted) || String(row.number) === wanted);
    const rows = found.slice(0, MOST_LISTED), settled = this.rows.filter((row) => row.settled).length;
    const mark = (row) => (row.settled ? "✓ " : row.doubt === null ? "✗ " : "");
    fill(queue, rows.map((row) => [row.number, `${mark(row)}${row.number}. ${row.text}`]), this.card?.shown.number ?? "");
    rows.forEach((row, at) => queue.options[at].classList.toggle("settled", row.settled));
    if (found.length > rows.length) queue.add(Object.assign(new Option(`and ${found.length - rows.length} more`), { disabled: true }));
    queue.scrollTop = scrollTop;
    byId("progress").textContent = `${settled.toLocaleString("en")} of ${plural(this.rows.length, "sentence")} settled`;
  }

  // Takes note of how the server says that a sentence stands.
  noted(shown) {
    Object.assign(this.rows[shown.number - 1], { settled: shown.settled, doubt: shown.doubt });
    byId("undo").disabled = !shown.can_undo;
    this.list();
    return shown;
  }

  // Of several sentences that were asked for, the last is shown. Meanwhile the old one takes no choice.
  async present(path) {
    const turn = ++this.turn, old = this.card;
    old?.setBusy(true);
    await this.attempt("Parsing…", async () => {
      const shown = this.noted(await this.request(path));
      if (turn === this.turn) this.lay(shown);
    });
    if (turn === this.turn) old?.setBusy(false);
  }

  lay(shown) {
    const { number } = shown, hadFocus = byId("current").contains(document.activeElement);
    const decide = async (body) => this.noted(await this.request(`${number}/decide`, body));
    const source = {
      change: (pins, answer) => decide({ pins, answer }),
      why: (pins, arc) => this.request(`${number}/why`, { pins, arc }),
      accept: async (pins, tree, rank) => {
        card.show(await decide({ pins, tree, rank }));
        if (this.card === card) await this.next();
      },
    };
    byId("current").replaceChildren();
    const card = (this.card = new Card(byId("current"), this.grammar, source, shown.text));
    card.show(shown);
    this.list();
    if (hadFocus) card.node.focus();
  }

  visit(number) {
    return this.present(`${number}/show`);
  }

  undo() {
    if (!byId("undo").disabled && !this.card?.isBusy) this.present("undo");
  }

  skip() {
    if (this.card) this.rows[this.card.shown.number - 1].skipped = true;
    this.next();
  }

  // The most doubtful open sentence. Skipped ones come round again after the rest.
  async next() {
    const open = this.ordered.filter((row) => !row.settled && row.number !== this.card?.shown.number);
    if (open.every((row) => row.skipped)) for (const row of this.rows) row.skipped = false;
    if (open.length) await this.visit(open.find((row) => !row.skipped).number);
    else byId("file-status").textContent = "No other sentence is open.";
  }

  async export() {
    const format = byId("format").value, stem = byId("file").selectedOptions[0].text.replace(/(\.\w+)?(\.gz)?$/, "");
    const { text, count, notes } = await this.request("export", { format, everything: byId("everything").checked });
    const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
    Object.assign(document.createElement("a"), { href, download: `${stem}.annotated.${ENDINGS[format] ?? format}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    return [`Exported ${plural(count, "sentence")}.`, ...notes].join(" ");
  }
}
