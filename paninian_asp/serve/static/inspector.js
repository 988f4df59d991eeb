// The panel for an arc: why it is there, and why another is not.

import { announced, button, element, fill } from "./common.js";

export function inspector(panel, arc, view) {
  const { card, reading } = view, isOpen = !card.shown.settled;
  element(panel, "p", `${arc.said}.`);
  element(panel, "p", arc.because, "because");
  const row = element(panel, "div", "", "bar");
  // After the buttons, which the keyboard is to reach first.
  const rule = element(panel, "details", "", "soft");
  element(rule, "summary", "The rule");
  element(rule, "p", arc.why);
  if (isOpen) {
    button(row, "Pin", () => card.answer(arc.pin));
    button(row, "Forbid", () => card.answer(`-${arc.pin}`));
  }
  if (arc.below) return;
  if (isOpen) element(row, "span", `Probability of this arc: ${arc.percent}`, "soft");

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
    choice("as", "Label", [["*", "any label"], ...labels], arc.pin.split(":")[1]),
    choice("of", "Head", [["*", "any head"], [0, "0 the root"], ...numbered], arc.head),
  ];
  const other = () => parts.map((select) => select.value).join(":");
  element(form, "button", "Why not?");
  if (isOpen) button(form, "Pin that", () => card.answer(other()));
  const answer = announced(element(panel, "div", "", "answer"));
  form.onsubmit = (event) => {
    event.preventDefault();
    card.attempt(async () => {
      answer.replaceChildren();
      for (const line of (await view.about("why", { arc: other() })).lines) element(answer, "p", line);
    });
  };
}
