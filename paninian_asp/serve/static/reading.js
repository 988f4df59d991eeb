// One reading on a card: what it says, its picture or outline, and the panel for what is clicked in it.

import { button, download, element } from "./common.js";
import { groupPanel, labelPanel } from "./grouping.js";
import { inspector } from "./inspector.js";
import { outline } from "./outline.js";
import { picture } from "./picture.js";

const PNG_SCALE = 3, WIDEST_PNG = 16_000; // browsers refuse a larger canvas

export const keyOf = ({ dependent, label, head }) => `${dependent}:${label}:${head}`;

export class ReadingView {
  constructor(card, rank) {
    // `dependent` is the group whose head the user is about to point at.
    Object.assign(this, { card, rank, reading: card.shown.readings[rank], dependent: null });
    this.node = Object.assign(element(card.body, "div", "", "reading"), { tabIndex: -1 });
    const bar = element(this.node, "div", "", "bar");
    this.showWords();
    const holder = element(this.node, "div", "", "picture"), parts = this.parts();
    const isDrawn = card.view !== "outline" && picture(holder, parts, card.grammar, card.view === "picture");
    if (!isDrawn) outline(holder, parts, card.grammar, rank > 0);
    for (const arc of parts.arcs) this.onClick(arc, () => this.open(arc, (panel) => inspector(panel, arc, this)));
    for (const group of parts.groups) this.onClick(group, () => this.choose(group));
    for (const own of [parts.arcs, parts.groups]) walkable(own.map((part) => part.nodes.at(-1)));
    this.node.addEventListener("keydown", (event) => event.key === "Escape" && this.close());
    this.showButtons(bar, isDrawn);
  }

  showButtons(bar, isDrawn) {
    const { card, rank } = this, { settled, annotated } = card.shown;
    if (!settled) element(bar, "h3", `Reading ${rank + 1}`);
    if (card.source.accept && (!settled || annotated)) button(bar, annotated && settled ? "Keep" : "Accept", () => card.accept(rank), rank ? "" : "main");
    if (settled) button(bar, "Reopen", () => card.reopen());
    const tools = element(bar, "span", "", "tools bar");
    if (!rank) button(tools, isDrawn ? "Show as an outline" : "Show as arcs", () => card.showAs(isDrawn ? "outline" : "picture"));
    if (!rank) button(tools, "Copy a link", (event) => card.copyLink(event.target));
    for (const format of ["SVG", "PNG"]) button(tools, `Save ${format}`, () => card.attempt(() => this.save(format.toLowerCase())));
  }

  showWords() {
    const { node, reading, rank } = this, { readings, pins, settled } = this.card.shown;
    if (reading.gloss && !reading.differences.length && readings.length > 1) element(node, "p", `${reading.gloss}.`, "gloss");
    for (const text of reading.differences) element(node, "p", text, "difference");
    const known = new Set(readings[0].propositions.flat()), list = element(node, "ul", "", "propositions");
    for (const claims of reading.propositions.filter((own) => own.length)) {
      const item = element(list, "li");
      claims.forEach((claim, at) => element(item, "span", claim + (at < claims.length - 1 ? "; " : "."), rank && !known.has(claim) ? "difference" : ""));
    }
    for (const text of reading.objections) element(node, "p", `${pins.length && !settled ? "With your pins, " : ""}${text}`, "fault objection");
    if (reading.objections.length && !settled && this.card.source.accept) element(node, "p", "You may accept the tree all the same.", "soft");
  }

  // The groups and the arcs, each with the classes that say how it stands out.
  parts() {
    const { reading, rank } = this, { readings, question } = this.card.shown, [first] = readings;
    const keys = readings.map((own) => new Set([...own.arcs, ...own.shared].map(keyOf)));
    const marked = (arc, below) => {
      const key = keyOf(arc), differs = !keys[0].has(key) ? "changed" : !rank && keys.some((own) => !own.has(key)) && "varies";
      const classes = [differs, ...(below ? ["shared"] : [!arc.licensed && "unlicensed", arc.pin === question?.arc && "asked"])];
      return { ...arc, key, below, classes: classes.filter(Boolean), doubt: below || arc.sure || rank ? "" : ` ${arc.percent}` };
    };
    return {
      arcs: [...reading.arcs.map((arc) => marked(arc, false)), ...reading.shared.map((arc) => marked(arc, true))],
      groups: reading.groups.map((group) => ({ ...group, changed: !first.groups.some(({ head, text }) => head === group.head && text === group.text) })),
    };
  }

  onClick(part, action) {
    for (const node of part.nodes) node.onclick = action;
    const node = part.nodes.at(-1);
    node.setAttribute("role", "button");
    node.setAttribute("aria-label", part.said ?? `The group ${part.text}`);
    node.setAttribute(...(part.key ? ["data-arc", part.key] : ["data-group", part.head]));
  }

  close() {
    for (const other of this.card.body.querySelectorAll(".selected")) other.classList.remove("selected");
    this.card.body.querySelector(".inspector")?.remove();
    this.point(null);
  }

  // A second click closes the panel. In an outline it opens below its own line.
  open(part, fill) {
    const wasSelected = part.nodes[0].classList.contains("selected"), line = part.nodes[0].closest(".line-of-outline");
    this.close();
    if (wasSelected) return;
    for (const node of part.nodes) node.classList.add("selected");
    const panel = element(this.node, "div", "", "inspector");
    line?.after(panel);
    fill(panel);
    panel.scrollIntoView({ block: "nearest" });
  }

  point(dependent) {
    this.dependent = dependent;
    this.node.classList.toggle("pointing", Boolean(dependent));
  }

  choose(group) {
    const { dependent } = this;
    this.open(group, (panel) => (dependent ? labelPanel(panel, dependent, group, this.card) : groupPanel(panel, group, this)));
  }

  about(what, body = {}) {
    return this.card.source.about(what, { pins: this.card.pins, rank: this.rank, ...body });
  }

  async save(format) {
    const blob = new Blob([(await this.about("picture")).svg], { type: "image/svg+xml" });
    download(format === "png" ? await rastered(blob) : blob, `reading-${this.rank + 1}.${format}`);
  }
}

async function rastered(blob) {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(blob) });
  await image.decode();
  const scale = Math.min(PNG_SCALE, WIDEST_PNG / image.width);
  const canvas = Object.assign(document.createElement("canvas"), { width: scale * image.width, height: scale * image.height });
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return new Promise((resolve) => canvas.toBlob(resolve));
}

// They are one stop for Tab, and the arrow keys move among those that show.
function walkable(nodes) {
  const steps = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }, showing = () => nodes.filter((node) => !node.closest(".same"));
  const enter = (own) => nodes.forEach((node) => node.setAttribute("tabindex", node === own ? 0 : -1));
  enter(showing()[0]);
  for (const node of nodes) {
    node.onfocus = () => enter(node);
    node.onkeydown = (event) => {
      if (event.altKey || event.ctrlKey || event.metaKey) return;
      const own = showing();
      if (event.key in steps) own.at((own.indexOf(node) + steps[event.key]) % own.length).focus();
      else if (event.key === "Enter" || event.key === " ") node.onclick();
      else return;
      event.preventDefault();
    };
  }
}
