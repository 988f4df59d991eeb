// What `check` finds in the grammar that is being written.

import { ask, byId, element, plural } from "./common.js";

const SEVERITIES = ["error", "warning", "note"];

export async function check(grammar, signal) {
  const box = byId("findings"), [summary, list] = box.children;
  box.hidden = false;
  box.className = "";
  summary.textContent = `Checking ${grammar}…`;
  list.replaceChildren();
  try {
    const { findings } = await ask("check", { grammar }, signal);
    const counts = SEVERITIES.map((severity) => [findings.filter((own) => own.severity === severity).length, severity]);
    summary.textContent = `Check of ${grammar}: ${counts.filter(([count]) => count).map((pair) => plural(...pair)).join(", ") || "no findings"}`;
    box.className = `has-${findings[0]?.severity}`;
    box.open = findings.some((own) => own.severity !== "note");
    for (const { place, severity, message, remedy } of findings) {
      element(list, "li", `${place}: ${severity}: ${[message, remedy].filter(Boolean).join("; ")}`, `has-${severity}`);
    }
  } catch {
    if (!signal.aborted) summary.textContent = `The check of ${grammar} did not finish here. Run \`paninian-asp check\` in a terminal.`;
  }
}
