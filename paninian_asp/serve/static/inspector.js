// The panel under a picture: why an arc is there, and why another is not.

import { announced, button, element, fill } from "./common.js";

// `card` gives the sentence's words and grammar, and does the asking.
export function inspector(parent, arc, reading, card) {
  const panel = element(parent, "div", "", "inspector");
  element(panel, "p", `${arc.said}.`);
  const { text, notes } = reading.groups.find((group) => group.head === arc.dependent);
  if (notes.length) element(panel, "p", `${text}: ${notes.join("; ")}`, "soft");
  const row = element(panel, "div", "", "bar");
  // After the buttons, which the keyboard is to reach first.
  const rule = element(panel, "details", "", "soft");
  element(rule, "summary", "The rule");
  element(rule, "p", arc.why);
  if (arc.below) {
    const karaka = `${arc.dependent}>${arc.label}>${arc.head}`;
    button(row, "Pin", () => card.answer(karaka));
    button(row, "Forbid", () => card.answer(`-${karaka}`));
    return panel;
  }
  button(row, "Pin", () => card.answer(arc.key));
  button(row, "Forbid", () => card.answer(`-${arc.key}`));
  if (!card.shown.settled) element(row, "span", `Probability of this arc: ${arc.percent}`, "soft");

  const supplied = reading.groups.filter((group) => group.head > card.words.length);
  const words = [...card.words.map((form, at) => [at + 1, form]), ...supplied.map((group) => [group.head, group.text])];
  const numbered = words.map(([id, form]) => [id, `${id} ${form}`]);
  const labels = Object.keys(card.grammar.labels).sort().map((label) => [label, card.grammar.named(label)]);
  const form = element(panel, "form", "", "bar");
  const choice = (before, name, options, value) => {
    const select = fill(element(element(form, "label", `${before} `), "select"), options, value);
    select.setAttribute("aria-label", name);
    return select;
  };
  const parts = [
    choice("Another arc:", "Dependent", numbered, arc.dependent),
    choice("as", "Label", [["*", "any label"], ...labels], arc.label),
    choice("of", "Head", [["*", "any head"], [0, "0 the root"], ...numbered], arc.head),
  ];
  const other = () => parts.map((select) => select.value).join(":");
  element(form, "button", "Why not?");
  button(form, "Pin that", () => card.answer(other()));
  const answer = announced(element(panel, "div", "", "answer"));
  form.onsubmit = (event) => {
    event.preventDefault();
    card.attempt(async () => {
      answer.replaceChildren();
      for (const line of (await card.source.why(card.pins, other())).lines) element(answer, "p", line);
    });
  };
  return panel;
}
