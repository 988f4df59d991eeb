// Labelled arcs over a row of word groups. Users' text only ever goes into text nodes.

const BOX = 50, GAP = 14, STEP = 24, MARGIN = 12, TIP = 6;
const ruler = document.createElement("canvas").getContext("2d");
const fontFamily = getComputedStyle(document.body).fontFamily;

function widthOf(text, size) {
  ruler.font = `${size}px ${fontFamily}`;
  return ruler.measureText(text).width;
}

function shape(parent, name, attributes, text) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, value);
  if (text !== undefined) node.textContent = text;
  return parent.appendChild(node);
}

// Each arc's ends on its two boxes, spread so that nested arcs do not cross.
function placeEnds(arcs, boxes) {
  const ends = new Map([...boxes.keys()].map((word) => [word, []]));
  for (const arc of arcs) {
    ends.get(arc.dependent).push({ arc, end: "to", reach: arc.head ? arc.head - arc.dependent : 0 });
    if (arc.head) ends.get(arc.head).push({ arc, end: "from", reach: arc.dependent - arc.head });
  }
  for (const [word, own] of ends) {
    const box = boxes.get(word), rank = ({ reach }) => (reach ? 1 / reach : 0);
    const pitch = Math.min(10, (box.width - 12) / own.length);
    own.sort((one, other) => rank(one) - rank(other));
    own.forEach(({ arc, end }, at) => (arc[end] = box.middle + pitch * (at - (own.length - 1) / 2)));
  }
}

// Short arcs lie low; each takes the level above all that it or its label would touch.
function placeLevels(arcs) {
  const placed = [];
  for (const arc of arcs) {
    const from = arc.head ? arc.from : arc.to, middle = (from + arc.to) / 2, half = widthOf(arc.text, 12) / 2 + 5;
    Object.assign(arc, { middle, half, left: Math.min(from, arc.to, middle - half), right: Math.max(from, arc.to, middle + half) });
  }
  const span = (arc) => (arc.head ? arc.right - arc.left : Infinity);
  for (const arc of [...arcs].sort((one, other) => span(one) - span(other) || 0)) {
    const below = placed.filter((other) => other.left < arc.right && arc.left < other.right);
    arc.level = 1 + Math.max(0, ...below.map((other) => other.level));
    placed.push(arc);
  }
  return Math.max(0, ...arcs.map((arc) => arc.level));
}

function drawArc(svg, labels, arc, base, up) {
  const y = base + up * STEP * arc.level, bend = Math.sign(arc.to - arc.from) * Math.min(9, Math.abs(arc.to - arc.from) / 2);
  const d = arc.head
    ? `M${arc.from},${base} V${y - up * 9} Q${arc.from},${y} ${arc.from + bend},${y} H${arc.to - bend} Q${arc.to},${y} ${arc.to},${y - up * 9} V${base + up * TIP}`
    : `M${arc.to},${y} V${base + up * TIP}`;
  // Labels lie in a layer of their own, so that no line runs over one or takes its clicks.
  const [line, label] = [svg, labels].map((layer) => shape(layer, "g", { class: ["arc", ...arc.classes].join(" ") }));
  shape(line, "path", { class: "reach", d });
  shape(line, "path", { class: "line", d });
  shape(line, "path", { class: "tip", d: `M${arc.to},${base} l-4,${up * (TIP + 2)} h8 z` });
  shape(label, "rect", { x: arc.middle - arc.half, y: y - 9, width: 2 * arc.half, height: 18, rx: 4 });
  shape(label, "text", { x: arc.middle, y: y + 4 }, arc.text);
  label.dataset.arc = arc.key;
  arc.nodes = [line, label];
}

// groups: {head, text, note, changed}. arcs: {dependent, head, text, key, classes, below}. Each gets its `nodes`.
function draw(holder, groups, arcs) {
  const boxes = new Map();
  let x = MARGIN;
  for (const group of groups) {
    const labels = arcs.filter((arc) => arc.dependent === group.head).map((arc) => widthOf(arc.text, 12) + 16);
    const width = 22 + Math.max(36, widthOf(group.text, 18), widthOf(group.note, 11), ...labels);
    boxes.set(group.head, { x, width, middle: x + width / 2 });
    x += width + GAP;
  }
  const sides = [false, true].map((below) => arcs.filter((arc) => Boolean(arc.below) === below));
  const [above, under] = sides.map((own) => (placeEnds(own, boxes), placeLevels(own)));
  const top = MARGIN + STEP * above + 4;
  holder.replaceChildren();
  const height = top + BOX + STEP * under + MARGIN + 4;
  const svg = shape(holder, "svg", { width: x, height, viewBox: `0 0 ${x} ${height}`, role: "img", "aria-label": "Arcs between word groups" });
  for (const group of groups) {
    const box = boxes.get(group.head), node = shape(svg, "g", { class: group.changed ? "group changed" : "group" });
    shape(node, "rect", { x: box.x, y: top, width: box.width, height: BOX, rx: 6 });
    shape(node, "text", { class: "words", x: box.middle, y: top + 24 }, group.text);
    shape(node, "text", { class: "note", x: box.middle, y: top + 42 }, group.note);
    group.nodes = [node];
  }
  const [lines, labels] = [shape(svg, "g", {}), shape(svg, "g", {})];
  for (const arc of arcs) drawArc(lines, labels, arc, arc.below ? top + BOX : top, arc.below ? 1 : -1);
}
