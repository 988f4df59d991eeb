// The page's frame: its two panes, and the grammar, which is watched for edits.

import { ask, byId, fill, report } from "./common.js";
import { FilePane } from "./file.js";
import { TextPane } from "./text.js";

const WATCH_EVERY = 700; // milliseconds
const panes = { text: new TextPane(), file: new FilePane() };
let shown = "text", grammar = null, seen = "", loading = new AbortController();

// A hidden pane catches up when it is shown, so that it takes no worker meanwhile.
function update() {
  if (grammar && panes[shown].grammar !== grammar) panes[shown].use(grammar);
}

function show(name) {
  shown = name;
  for (const other of Object.keys(panes)) {
    byId(`${other}-pane`).hidden = other !== name;
    byId(`to-${other}`).setAttribute("aria-pressed", other === name);
  }
  update();
}

function trouble(error) {
  report(byId("trouble"), error);
  document.body.classList.toggle("stale", Boolean(error));
}

async function load(name) {
  loading.abort();
  const { signal } = (loading = new AbortController());
  byId(`${shown}-status`).textContent = `Loading ${name}…`;
  try {
    const { labels, example } = await ask("grammar", { grammar: name }, signal);
    grammar = { name, labels, example, named: (label) => `${label} ${labels[label] ?? ""}`.trim() };
    trouble();
  } catch (error) {
    if (signal.aborted) return;
    trouble(error);
    if (error.line === undefined) seen = ""; // not the grammar's fault, so it is tried again
  }
  for (const pane of Object.keys(panes)) byId(`${pane}-status`).textContent = "";
  update();
}

async function watch() {
  const name = byId("grammar").value;
  try {
    const version = `${name} ${(await ask("stamp", { grammar: name })).stamp}`;
    if (version === seen || name !== byId("grammar").value) return;
    seen = version;
    load(name);
  } catch (error) {
    seen = "";
    if (byId("trouble").textContent !== error.message) trouble(error);
  }
}

try {
  const overview = await ask("overview");
  fill(byId("grammar"), overview.grammars.map((name) => [name, name])).onchange = watch;
  for (const name of Object.keys(panes)) byId(`to-${name}`).onclick = () => show(name);
  panes.file.offer(overview);
  show(overview.annotating ? "file" : "text");
  for (;;) {
    if (!document.hidden) await watch();
    await new Promise((resolve) => setTimeout(resolve, WATCH_EVERY));
  }
} catch (error) {
  trouble(error);
}
