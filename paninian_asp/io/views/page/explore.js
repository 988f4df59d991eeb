// Stepping through one sentence's readings, and narrowing them by their arcs.

const keyOf = ([dependent, head, label]) => `${dependent}:${label}:${head}`;
const has = (reading, key) => [...reading.arcs, ...reading.shared].some((arc) => keyOf(arc) === key);

function element(parent, name, text = "", className = "") {
  return parent.appendChild(Object.assign(document.createElement(name), { textContent: text, className }));
}

function button(parent, text, onclick, disabled = false) {
  return Object.assign(element(parent, "button", text), { onclick, disabled });
}

class Explorer {
  constructor(section, data) {
    Object.assign(this, { section, data, filters: [], at: 0, showsGraph: false, selected: null });
    const bar = element(section, "div", "", "bar");
    this.back = button(bar, "← Previous", () => this.step(-1));
    this.next = button(bar, "Next →", () => this.step(1));
    this.toggle = button(bar, "Constraint graph", () => this.toggleGraph(), !data.candidates.length);
    this.position = element(bar, "span", "", "position");
    for (const name of ["filters", "notes", "picture", "faults", "reason"]) this[`${name}Box`] = element(section, "div", "", name);
    for (const node of [this.position, this.reasonBox]) node.setAttribute("aria-live", "polite");
    this.show();
  }

  get left() {
    return this.data.readings.filter((reading) => this.filters.every(({ key, keep }) => has(reading, key) === keep));
  }

  step(by) {
    this.at = Math.max(0, Math.min(this.left.length - 1, this.at + by));
    this.showsGraph = false;
    this.show();
  }

  toggleGraph() {
    this.showsGraph = !this.showsGraph && this.data.candidates.length > 0;
    this.show();
  }

  // A choice that would leave nothing, or change nothing, is not taken.
  narrow(keep) {
    const key = this.selected?.key, left = this.left;
    const kept = left.filter((reading) => has(reading, key) === keep);
    if (!key || !kept.length || kept.length === left.length) return;
    this.filters.push({ key, keep, shared: this.selected.below });
    this.at = 0;
    this.show();
  }

  undo(at = this.filters.length - 1) {
    this.filters.splice(at, 1);
    this.at = 0;
    this.show();
  }

  named(label) {
    return `${label} ${this.data.names[label]}`.trim();
  }

  arc(triple, reason, classes, below = false) {
    const [dependent, head, label] = triple, name = this.named(label);
    const text = this.showsGraph || !head || name.length > 14 ? label : name;
    return { dependent, head, name, text, reason, below, key: keyOf(triple), classes: classes.filter(Boolean) };
  }

  readingArcs(reading, before) {
    const { reasons } = this.data, changed = (arc) => before && !has(before, keyOf(arc)) && "changed";
    const sure = ([word]) => (reading.probability ? ` Its probability is ${reading.probabilities[word]}.` : "");
    return [
      ...reading.arcs.map((arc) => this.arc(arc, reasons[arc[3]] + sure(arc), [changed(arc), !arc[4] && "unlicensed"])),
      ...reading.shared.map((arc) => this.arc(arc, reasons[arc[3]], [changed(arc), "shared"], true)),
    ];
  }

  graphArcs(best) {
    return this.data.candidates.map((arc) => {
      const own = best.arcs.find((other) => keyOf(other) === keyOf(arc));
      const reason = own ? this.data.reasons[own[3]] : "A frame row allows it, and the best reading does without it.";
      return this.arc(arc, reason, [!own && "unused"]);
    });
  }

  show() {
    const { data, left, showsGraph } = this, hadFocus = this.section.contains(document.activeElement);
    const reading = showsGraph ? data.readings[0] : left[this.at], before = showsGraph ? null : left[this.at - 1];
    this.groups = reading.groups.map(([head, words, note]) => ({
      head,
      text: words.map((word) => data.words[word - 1] ?? "NULL").join(" "),
      note: note ? `${head} · ${note}` : `${head}`,
      changed: before && !before.groups.some((other) => String(other[1]) === String(words)),
    }));
    this.arcs = showsGraph ? this.graphArcs(reading) : this.readingArcs(reading, before);
    draw(this.pictureBox, this.groups, this.arcs);
    for (const arc of this.arcs) for (const node of arc.nodes) node.onclick = () => this.select(arc);
    this.position.textContent = showsGraph ? "Candidate arcs between the best reading's groups; its own are blue" : this.caption(reading, left, before);
    this.back.disabled = this.at === 0;
    this.next.disabled = this.at === left.length - 1;
    this.toggle.setAttribute("aria-pressed", showsGraph);
    for (const box of [this.faultsBox, this.filtersBox, this.notesBox]) box.replaceChildren();
    for (const note of [...(reading.differences.length ? reading.differences : [reading.gloss]), data.cut].filter(Boolean)) element(this.notesBox, "p", note);
    for (const fault of reading.violations) element(this.faultsBox, "p", fault, "fault");
    this.filters.forEach(({ key, keep, shared }, at) => {
      const name = shared ? `${keep ? "with" : "without"} shared` : keep ? "--pin" : "--forbid";
      button(this.filtersBox, `${name} ${key} ✕`, () => this.undo(at));
    });
    this.select(this.arcs.find((arc) => arc.key === this.selected?.key));
    // The button that had the focus may be gone or disabled, and the keys must go on working.
    const active = document.activeElement;
    if (hadFocus && (!this.section.contains(active) || active.disabled)) this.section.focus({ preventScroll: true });
  }

  caption(reading, left, before) {
    const { readings, complete, plausible } = this.data;
    const scope = complete ? `${readings.length}` : `the best ${readings.length}`;
    const place = this.filters.length ? `${left.length} left of ${scope}` : scope;
    return `${plausible ? "Plausible reading" : "Reading"} ${this.at + 1} of ${place}, cost ${reading.cost}${before ? "; orange differs from the one before" : ""}`;
  }

  select(arc) {
    this.selected = arc;
    for (const other of this.arcs) for (const node of other.nodes) node.classList.toggle("selected", other === arc);
    this.reasonBox.replaceChildren();
    if (!arc) return;
    const textOf = (word) => this.groups.find((group) => group.head === word).text;
    const left = this.left, having = left.filter((reading) => has(reading, arc.key)).length;
    element(this.reasonBox, "p", `${textOf(arc.dependent)} is ${arc.name}${arc.head ? ` of ${textOf(arc.head)}` : ""}. ${arc.reason}`);
    const row = element(this.reasonBox, "p"), isSettled = having === 0 || having === left.length;
    button(row, "Keep", () => this.narrow(true), isSettled);
    button(row, "Drop", () => this.narrow(false), isSettled);
    element(row, "span", `In ${having} of these ${left.length} readings.`, "scope");
  }

  selectNext(by) {
    const at = this.arcs.indexOf(this.selected), count = this.arcs.length;
    this.select(this.arcs[at < 0 ? (by > 0 ? 0 : count - 1) : (at + by + count) % count]);
    this.selected.nodes[1].scrollIntoView({ block: "nearest", inline: "center" });
  }
}

const sections = [...document.querySelectorAll("section")];
const explorers = sections.map((section) => {
  const data = JSON.parse(section.querySelector("script").textContent);
  return data.readings.length ? new Explorer(section, data) : null;
});

document.addEventListener("keydown", (event) => {
  const at = Math.max(0, sections.indexOf(document.activeElement.closest("section"))), explorer = explorers[at];
  const action = {
    arrowleft: () => explorer?.step(-1),
    arrowright: () => explorer?.step(1),
    arrowup: () => explorer?.selectNext(-1),
    arrowdown: () => explorer?.selectNext(1),
    k: () => explorer?.narrow(true),
    d: () => explorer?.narrow(false),
    u: () => explorer?.undo(),
    g: () => explorer?.toggleGraph(),
    n: () => sections[at + 1]?.focus(),
    p: () => sections[at - 1]?.focus(),
  }[event.key.toLowerCase()];
  if (action && !(event.ctrlKey || event.metaKey || event.altKey)) {
    event.preventDefault();
    action();
  }
});
