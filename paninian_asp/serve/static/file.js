// The pane for annotating a file. The server saves each choice before it answers.

import { link, place, remember } from "./address.js";
import { Card } from "./card.js";
import { ask, byId, download, fill, plural, report } from "./common.js";
import { Queue } from "./queue.js";

const RANKED_AT_ONCE = 50;
const FIRST_WAIT = 3000; // milliseconds of ranking before the most doubtful sentence so far is shown
const DOUBLE_CLICK = 500; // milliseconds after an Accept in which another is taken for a slip of the hand
const ENDINGS = { tree: "txt", brackets: "txt", json: "jsonl", ud: "ud.conllu" };

export class FilePane {
  constructor() {
    Object.assign(this, { grammar: null, id: "", files: [], card: null, running: new AbortController(), wanted: null });
    this.queue = new Queue((number) => this.visit(number));
    byId("file").onchange = () => this.open();
    byId("pick").onclick = () => byId("upload").click();
    byId("upload").onchange = () => this.attempt("Uploading…", () => this.upload());
    byId("remove").onclick = () => (byId("removal").hidden = false);
    byId("keep-it").onclick = () => (byId("removal").hidden = true);
    byId("remove-it").onclick = () => this.attempt("Removing…", () => this.remove());
    byId("undo").onclick = () => this.undo();
    byId("skip").onclick = () => this.skip();
    byId("export").onsubmit = (event) => {
      event.preventDefault();
      this.attempt("Exporting…", () => this.export());
    };
    document.addEventListener("keydown", (event) => this.press(event));
  }

  // Uploads of one name are told apart by their time.
  offer({ files, formats, most_file_bytes }, id) {
    Object.assign(this, { files, mostBytes: most_file_bytes });
    const when = (file) => file.uploaded && files.some((other) => other !== file && other.name === file.name) ? ` (${new Date(1000 * file.uploaded).toLocaleString()})` : "";
    fill(byId("file"), [["", "none"], ...files.map((file) => [file.id, file.name + when(file)])], files.some((file) => file.id === id) ? id : "");
    byId("file-choice").hidden = !files.length;
    fill(byId("format"), formats.map((name) => [name, name]), byId("format").value || "conllu");
  }

  get file() {
    return this.files.find((file) => file.id === this.id);
  }

  use(grammar) {
    if (grammar === this.grammar) return;
    this.grammar = grammar;
    this.open();
  }

  press(event) {
    const isTaken = event.ctrlKey || event.metaKey || event.altKey || event.repeat || event.target.closest("input, select:not(#queue)");
    if (isTaken || !this.card || place.pane !== "file") return;
    // Under an Indian keyboard layout, a key is known by its place.
    const letter = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : event.code.replace("Key", "");
    const { card } = this;
    const action = { Y: () => card.reply(true), N: () => card.reply(false), A: () => card.accept(), R: () => card.reopen(), S: () => this.skip(), U: () => this.undo() }[letter];
    if (!action) return;
    event.preventDefault(); // the list would jump to a line that begins with the letter
    action();
  }

  request(path, body = {}, signal = this.running.signal) {
    return ask(`files/${this.id}/${path}`, { grammar: this.grammar.name, ...body }, signal);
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
    if (outcome || byId("file-status").textContent === status) byId("file-status").textContent = outcome;
  }

  async upload() {
    const [file] = byId("upload").files;
    byId("upload").value = "";
    if (!file) return "";
    if (file.size > this.mostBytes) throw new Error(`${file.name} is larger than the limit of ${plural(this.mostBytes, "byte")}; split it.`);
    const { id, inherited, from } = await ask(`files?${new URLSearchParams({ grammar: byId("grammar").value, name: file.name })}`, file);
    this.offer(await ask("overview"), id);
    await this.open();
    return inherited ? `Kept ${plural(inherited, "tree")} from the earlier upload ${from}.` : "";
  }

  async remove() {
    const { name } = this.file;
    this.running.abort();
    this.offer(await ask(`files/${this.id}/remove`), "");
    await this.open();
    return `Removed ${name}.`;
  }

  // The same file stays at its sentence, under a new grammar or after a reload.
  open() {
    const id = byId("file").value, stay = id === place.file && place.sentence;
    this.running.abort();
    Object.assign(this, { running: new AbortController(), id, card: null, wanted: null });
    remember({ file: id, sentence: stay || 0 });
    byId("no-file").hidden = Boolean(id);
    byId("remove").hidden = !this.file?.uploaded;
    byId("document").hidden = byId("removal").hidden = true;
    this.onOpen?.();
    return this.attempt(id && "Opening…", async () => {
      if (!id || !this.grammar) return;
      const { queue, running: { signal } } = this, { sentences, choices } = await this.request("open");
      queue.load(sentences);
      byId("saved").textContent = `Choices are saved in ${choices}`;
      byId("current").replaceChildren();
      const ranked = this.rank().catch((error) => report(byId("file-error"), error));
      if (!stay) await Promise.race([ranked, new Promise((resolve) => setTimeout(resolve, FIRST_WAIT))]);
      signal.throwIfAborted();
      byId("document").hidden = false;
      if (!this.card && !this.wanted) await this.visit((queue.rows[stay - 1] ?? queue.ordered[0]).number);
      if (!stay) this.card?.node.focus({ preventScroll: true });
    });
  }

  async rank() {
    for (const { rows } = this.queue; ; ) {
      this.queue.list();
      const waiting = rows.filter((row) => (row.annotated ? row.findings === undefined : !row.settled && row.doubt === undefined));
      byId("ranking").textContent = waiting.length ? `${plural(waiting.length, "sentence")} still to rank…` : "";
      if (!waiting.length) return;
      const { doubts, findings } = await this.request("rank", { numbers: waiting.slice(0, RANKED_AT_ONCE).map((row) => row.number) });
      for (const [number, doubt] of Object.entries(doubts)) Object.assign(rows[number - 1], { doubt, findings: findings[number] ?? 0 });
    }
  }

  // Takes note of how the server says that a sentence stands.
  noted(shown) {
    const { settled, annotated, doubt } = shown;
    Object.assign(this.queue.rows[shown.number - 1], { settled, annotated, doubt });
    byId("undo").disabled = !shown.can_undo;
    this.queue.list();
    return shown;
  }

  // Of the sentences that are asked for meanwhile, only the last is fetched. Until it is shown, the old one takes no choice.
  async present(path) {
    const isFetching = this.wanted, old = this.card;
    this.wanted = path;
    if (isFetching) return;
    old?.setBusy(true);
    await this.attempt("Parsing…", async () => {
      let asked, shown;
      try {
        while (asked !== this.wanted) shown = this.noted(await this.request((asked = this.wanted)));
      } catch (error) {
        if (error.name !== "AbortError") this.wanted = null;
        throw error;
      }
      this.wanted = null;
      this.lay(shown);
    });
    old?.setBusy(false);
  }

  lay(shown) {
    const { number } = shown, hadFocus = byId("current").contains(document.activeElement);
    const decide = async (body) => {
      try {
        return this.noted(await this.request(`${number}/decide`, body));
      } catch (error) {
        if (error.stale) card.show(this.noted(await this.request(`${number}/show`)));
        throw error;
      }
    };
    const source = {
      change: (pins, answer) => decide({ pins, answer, seen: card.pins }),
      reopen: (pins) => decide({ pins }),
      about: (what, body) => this.request(`${number}/${what}`, body),
      link: () => link(place),
      accept: async (pins, tree, rank) => {
        const pressed = performance.now();
        if (pressed < card.heldUntil) return;
        card.show(await decide({ pins, tree, rank }));
        if (this.card === card) await this.next();
        this.card.heldUntil = pressed + DOUBLE_CLICK;
      },
    };
    byId("current").replaceChildren();
    const card = (this.card = new Card(byId("current"), this.grammar, source, shown.text));
    card.show(shown);
    this.queue.number = number;
    this.queue.list();
    remember({ sentence: number });
    if (hadFocus) card.node.focus();
  }

  visit(number) {
    return this.present(`${number}/show`);
  }

  undo() {
    if (!byId("undo").disabled && !this.card?.isBusy) this.present("undo");
  }

  skip() {
    if (this.card) this.queue.rows[this.card.shown.number - 1].skipped = true;
    this.next();
  }

  async next() {
    const number = this.queue.next();
    if (number) await this.visit(number);
    else byId("file-status").textContent = "No other sentence is open.";
  }

  async export() {
    const format = byId("format").value, stem = this.file.name.replace(/(\.\w+)?(\.gz)?$/, "");
    const { text, count, notes } = await this.request("export", { format, everything: byId("everything").checked });
    download(new Blob([text], { type: "application/octet-stream" }), `${stem}.annotated.${ENDINGS[format] ?? format}`);
    return [`Exported ${plural(count, "sentence")}.`, ...notes].join(" ");
  }
}
