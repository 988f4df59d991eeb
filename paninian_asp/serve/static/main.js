// The page's frame: its panes, and the grammar, which is watched for edits.

import { place, recall, remember } from "./address.js";
import { ask, byId, fill, report, row } from "./common.js";
import { Editor } from "./editor.js";
import { FilePane } from "./file.js";
import { check } from "./findings.js";
import { ProofPane } from "./proof.js";
import { SearchPane } from "./search.js";
import { TextPane } from "./text.js";

const WATCH_EVERY = 700; // milliseconds
const editor = new Editor((pins) => panes[place.pane].run?.(pins)), file = new FilePane();
const search = new SearchPane(file, (number) => {
  show("file");
  file.visit(number);
});
const panes = { text: new TextPane(editor), proof: new ProofPane(editor), file, search };
let grammar = null, seen = "", loading = new AbortController(), ownGrammars = [];

// A hidden pane catches up when it is shown, so that it takes no worker meanwhile.
function update() {
  if (!grammar) return;
  editor.offer(grammar.example);
  panes[place.pane].use(grammar);
}

function show(pane) {
  if (pane !== place.pane) panes[place.pane]?.leave?.();
  remember({ pane });
  for (const node of document.querySelectorAll("[data-panes]")) node.hidden = !node.dataset.panes.split(" ").includes(pane);
  for (const other of Object.keys(panes)) byId(`to-${other}`).setAttribute("aria-pressed", other === pane);
  update();
}

function trouble(error) {
  report(byId("trouble"), error);
  document.body.classList.toggle("stale", Boolean(error));
}

function status(text) {
  for (const id of ["text-status", "file-status"]) byId(id).textContent = text;
}

function explain({ labels, meanings }) {
  byId("labels").replaceChildren();
  row(byId("labels"), ["Label", "Name", "An arrow from B to A says"], "th");
  for (const [label, name] of Object.entries(labels)) if (name || meanings[label]) row(byId("labels"), [label, name, meanings[label] ?? ""]);
}

async function load(name, isEdited) {
  loading.abort();
  const { signal } = (loading = new AbortController());
  byId("findings").hidden = true;
  status(`Loading ${name}…`);
  try {
    const described = await ask("grammar", { grammar: name }, signal);
    grammar = { name, ...described, named: (label) => `${label} ${described.labels[label] ?? ""}`.trim() };
    explain(grammar);
    trouble();
  } catch (error) {
    if (signal.aborted) return;
    trouble(error);
    if (error.line === undefined) seen = ""; // not the grammar's fault, so it is tried again
  }
  status("");
  update();
  if (!byId("trouble").textContent && (isEdited || ownGrammars.includes(name))) check(name, signal);
}

async function watch() {
  const name = byId("grammar").value;
  try {
    const version = `${name} ${(await ask("stamp", { grammar: name })).stamp}`, isEdited = seen.startsWith(`${name} `);
    if (version === seen || name !== byId("grammar").value) return;
    seen = version;
    remember({ grammar: name });
    load(name, isEdited);
  } catch (error) {
    seen = "";
    if (byId("trouble").textContent !== error.message) trouble(error);
  }
}

try {
  const overview = await ask("overview"), { grammars, annotating, files } = overview;
  editor.begin(recall({ grammar: grammars[0], pane: annotating ? "file" : "text", file: annotating ? files[0].id : "" }));
  if (!grammars.includes(place.grammar)) {
    report(byId("link-error"), new Error(`This workbench has no grammar ${place.grammar}, so ${grammars[0]} is used.`));
    place.grammar = grammars[0];
  }
  ownGrammars = overview.own_grammars;
  fill(byId("grammar"), grammars.map((name) => [name, name]), place.grammar).onchange = () => {
    report(byId("link-error"));
    watch();
  };
  for (const name of Object.keys(panes)) byId(`to-${name}`).onclick = () => show(name);
  if (place.file && !files.some(({ id }) => id === place.file)) report(byId("link-error"), new Error("This workbench no longer has the file that was open."));
  file.offer(overview, place.file);
  search.offer(overview);
  show(Object.hasOwn(panes, place.pane) ? place.pane : "text");
  addEventListener("hashchange", () => location.reload()); // a link was pasted over the address
  addEventListener("beforeprint", () => document.querySelectorAll(".more").forEach((more) => more.click()));
  for (;;) {
    if (!document.hidden) await watch();
    await new Promise((resolve) => setTimeout(resolve, WATCH_EVERY));
  }
} catch (error) {
  trouble(error);
}
