// One reading as a picture whose arcs can be clicked, or walked with the arrow keys. `draw` is views/page/draw.js.

const LONGEST_NAME = 14; // characters over an arc
const LEAST_SCALE = 0.85; // a picture that is still too wide scrolls
const STEPS = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

export const keyOf = ({ dependent, label, head }) => `${dependent}:${label}:${head}`;

// What differs from the reading `first` is marked, and so is the arc whose key is `asked`.
export function picture(holder, reading, { first, asked, grammar }, onSelect) {
  const known = new Set([...first.arcs, ...first.shared].map(keyOf));
  const drawIn = (isFull) => {
    const drawn = (arc, below) => {
      const name = grammar.named(arc.label), key = keyOf(arc);
      const label = isFull && arc.head && name.length <= LONGEST_NAME ? name : arc.label;
      const classes = [!known.has(key) && "changed", ...(below ? ["shared"] : [!arc.licensed && "unlicensed", key === asked && "asked"])];
      return { ...arc, key, below, classes: classes.filter(Boolean), text: below || arc.sure || reading !== first ? label : `${label} ${arc.percent}` };
    };
    const arcs = [...reading.arcs.map((arc) => drawn(arc, false)), ...reading.shared.map((arc) => drawn(arc, true))];
    const groups = reading.groups.map(({ head, text, notes }) => {
      const changed = !first.groups.some((other) => other.head === head && other.text === text);
      return { head, text, changed, note: [head, ...(isFull ? notes : [])].join(" · ") };
    });
    draw(holder, groups, arcs);
    return arcs;
  };
  // Where room is short the notes and the labels' names go first, as the inspector has them. Then the picture shrinks.
  let arcs = drawIn(true);
  if (holder.scrollWidth > holder.clientWidth) arcs = drawIn(false);
  const svg = holder.firstChild, width = svg.getAttribute("width");
  svg.setAttribute("viewBox", `0 0 ${width} ${svg.getAttribute("height")}`);
  svg.setAttribute("role", "group");
  Object.assign(svg.style, { maxWidth: "100%", minWidth: `${LEAST_SCALE * width}px`, height: "auto" });
  const marked = arcs.find((arc) => arc.classes.includes("asked")) ?? arcs.find((arc) => arc.classes.includes("changed"));
  if (marked) holder.scrollLeft = (marked.middle * svg.clientWidth) / width - holder.clientWidth / 2;

  arcs.forEach((arc, at) => {
    const label = arc.nodes[1];
    label.setAttribute("role", "button");
    label.setAttribute("aria-label", arc.why);
    label.setAttribute("tabindex", at ? -1 : 0);
    for (const node of arc.nodes) node.onclick = () => onSelect(arc);
    label.onfocus = () => arcs.forEach((other) => other.nodes[1].setAttribute("tabindex", other === arc ? 0 : -1));
    label.onkeydown = (event) => {
      if (event.altKey || event.ctrlKey || event.metaKey) return;
      if (event.key in STEPS) arcs.at((at + STEPS[event.key]) % arcs.length).nodes[1].focus();
      else if (event.key === "Enter" || event.key === " ") onSelect(arc);
      else return;
      event.preventDefault();
    };
  });
}
