// A reading as an outline, which fits any width: each group on a line, indented under its head.

import { button, element } from "./common.js";

const DEEPEST = 9; // steps of indentation, after which a line names its head

// Gives each arc and group its `nodes`. A `further` reading shows only where it differs from the first.
export function outline(holder, { arcs, groups }, grammar, further) {
  const byHead = new Map(groups.map((group) => [group.head, group])), list = element(holder, "div", "", "outline");
  holder.replaceChildren(list);
  const differs = (arc) => arc.classes.includes("changed") || (!arc.below && byHead.get(arc.dependent).changed);
  const isFolded = further && arcs.some(differs);
  const add = (arc, depth) => {
    const group = byHead.get(arc.dependent), line = element(list, "div", "", "line-of-outline");
    line.style.setProperty("--depth", Math.min(depth, DEEPEST));
    line.classList.toggle("same", isFolded && !differs(arc));
    arc.nodes = [element(line, "span", (arc.head ? grammar.named(arc.label) : arc.label) + arc.doubt, ["arc", ...arc.classes].join(" "))];
    const words = element(line, "span", group.text, arc.below ? "soft" : group.changed ? "group changed" : "group");
    if (arc.head && (depth > DEEPEST || (isFolded && differs(arc)))) element(line, "span", `of ${byHead.get(arc.head).text}`, "soft");
    if (arc.below) return;
    group.nodes = [words];
    for (const own of arcs.filter(({ head }) => head === arc.dependent).sort((one, other) => one.dependent - other.dependent)) add(own, depth + 1);
  };
  add(arcs.find(({ head }) => !head), 0);
  list.classList.toggle("folded", isFolded);
  if (!isFolded) return;
  const more = button(list, "Show the whole reading", () => {
    for (const node of [list, ...list.children]) node.classList.remove("folded", "same");
    more.remove();
  }, "more");
}
