// The panels for a group: its head and label, its words, and their analyses. The solver completes each change.

import { button, element } from "./common.js";

export function groupPanel(panel, group, view) {
  const { card, reading } = view, { head, words, text, notes } = group;
  element(panel, "p", [text, ...notes].join("; "));
  if (card.shown.settled) return void element(panel, "p", "Reopen the sentence to change it.", "soft");
  const bar = (title) => element(element(panel, "div", "", "bar"), "span", title, "soft").parentNode;
  const tree = bar("Its place:"), hint = element(panel, "p", "", "soft");
  button(tree, "Point at its head", () => {
    view.point(group);
    hint.textContent = `Now click the group that ${text} depends on. Esc cancels.`;
  });
  const own = reading.arcs.find((arc) => arc.dependent === head), above = reading.groups.find((other) => other.head === own.head);
  if (above) button(tree, "Change its label", () => labelPanel(panel, group, above, card));
  if (above) button(tree, "Make it the root", () => card.answer(`${head}:*:0`));
  if (head > card.words.length) return; // a supplied verb has no words

  const form = (word) => card.words[word - 1], whole = words.length > 1 ? [`${words[0]}+${words.at(-1)}`] : [];
  if (card.shown.can_regroup) {
    const row = bar("Its words:"), beside = (word) => form(word) && reading.groups.find((other) => other.words.includes(word));
    for (const other of [beside(words[0] - 1), beside(words.at(-1) + 1)].filter(Boolean)) {
      const both = [...words, ...other.words];
      button(row, `Join with ${other.text}`, () => card.answer(`${Math.min(...both)}+${Math.max(...both)}`));
    }
    words.slice(1).forEach((word, at) => button(row, `Split ${form(words[at])} | ${form(word)}`, () => card.answer(`-${words[at]}+${word}`)));
    for (const word of words.filter((word) => word !== head)) button(row, `Make ${form(word)} the head word`, () => card.answer(`${word}:*:*`, ...whole));
  }
  for (const word of words) {
    const analyses = group.analyses.filter((analysis) => analysis.word === word);
    if (analyses.every((analysis) => analysis.taken)) continue;
    const row = bar(`Read ${form(word)} as:`);
    for (const { pin, text, taken } of analyses) button(row, text, () => card.answer(pin)).setAttribute("aria-pressed", taken);
  }
}

export function labelPanel(panel, dependent, head, card) {
  const { labels, karakas, meanings, named } = card.grammar, pin = (label) => card.answer(`${dependent.head}:${label}:${head.head}`);
  panel.replaceChildren();
  element(panel, "p", `What is ${dependent.text} to ${head.text}?`);
  const row = element(panel, "div", "", "bar labels"), first = button(row, "Let the grammar choose", () => pin("*"), "main");
  for (const label of new Set([...karakas, ...Object.keys(labels)])) button(row, named(label), () => pin(label)).title = meanings[label] ?? "";
  first.focus({ preventScroll: true });
}
