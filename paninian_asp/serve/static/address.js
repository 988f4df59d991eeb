// Where the user is. It stands in the address, which can be passed on, and in the browser's storage for the next visit.

const KEY = "paninian-workbench", LONGEST_LINKED = 2000; // characters of text
// `pins` has a list for each sentence of the text. Once that is edited, only `pinned` has them, each with its words.
export const place = { pane: "text", grammar: "", text: "", lines: "", pins: [], pinned: [], file: "", sentence: 0 };

// A browser may forbid its storage, or have it full.
function withStorage(action) {
  try {
    return action();
  } catch {
    return null;
  }
}

export function link({ pane, grammar, text, lines, pins = [], file, sentence }) {
  const isTyped = pane === "text" || pane === "proof", own = isTyped ? text.length <= LONGEST_LINKED && { lines, text } : { file, sentence };
  const fields = new URLSearchParams(Object.entries({ pane, grammar, ...own }).filter(([, value]) => value));
  if (fields.has("text")) pins.forEach((listed, at) => listed.length && fields.append("pins", [at + 1, ...listed].join(" ")));
  return `${location.origin}${location.pathname}#${fields}`;
}

export function remember(changes) {
  Object.assign(place, changes);
  history.replaceState(null, "", link(place));
  withStorage(() => [sessionStorage, localStorage].forEach((storage) => storage.setItem(KEY, JSON.stringify(place))));
}

// A server that was started on other files or grammars begins with those. Gives the text that a link has displaced.
export function recall(start) {
  const stored = withStorage(() => JSON.parse(sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY))) ?? {};
  const signature = JSON.stringify(start), fields = new URLSearchParams(location.hash.slice(1));
  Object.assign(place, start, stored.signature === signature ? stored : { text: stored.text ?? "" }, { signature });
  const { text, pins } = place;
  if (fields.has("text")) Object.assign(place, { pane: "text", lines: "", pins: [], pinned: fields.get("text") === text && !pins.length ? place.pinned : [] });
  if (fields.has("file")) Object.assign(place, { pane: "file", sentence: Number(fields.get("sentence")) || 0 });
  for (const name of ["pane", "grammar", "text", "lines", "file"]) place[name] = fields.get(name) ?? place[name];
  for (const [number, ...listed] of fields.getAll("pins").map((own) => own.split(" "))) {
    if (fields.has("text") && number > 0 && number < LONGEST_LINKED) place.pins[number - 1] = listed;
  }
  return text && text !== place.text ? { text, pins } : null;
}
