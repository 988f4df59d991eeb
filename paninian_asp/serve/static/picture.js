// A reading as arcs over its groups. `draw` is views/page/draw.js.

const LONGEST_NAME = 14; // characters over an arc
const LEAST_SCALE = 0.8;

// Gives each arc and group its `nodes`. False if it is too wide, unless it `mayScroll`.
export function picture(holder, { arcs, groups }, grammar, mayScroll) {
  const drawIn = (isFull) => {
    for (const arc of arcs) {
      const name = grammar.named(arc.label);
      arc.text = (isFull && arc.head && name.length <= LONGEST_NAME ? name : arc.label) + arc.doubt;
    }
    for (const group of groups) group.note = [group.head, ...(isFull ? group.notes : [])].join(" · ");
    draw(holder, groups, arcs);
    return Number(holder.firstChild.getAttribute("width"));
  };
  // Where room is short the notes and the labels' names go first, as the panels have them. Then the picture shrinks.
  let width = drawIn(true);
  if (width > holder.clientWidth) width = drawIn(false);
  if (LEAST_SCALE * width > holder.clientWidth && !mayScroll) return false;
  const svg = holder.firstChild;
  svg.setAttribute("role", "group");
  Object.assign(svg.style, { maxWidth: "100%", minWidth: `${LEAST_SCALE * width}px`, height: "auto" });
  const marked = arcs.find((arc) => arc.classes.includes("asked")) ?? arcs.find((arc) => arc.classes.includes("changed"));
  if (marked) holder.scrollLeft = (marked.middle * svg.clientWidth) / width - holder.clientWidth / 2;
  return true;
}
