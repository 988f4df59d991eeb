// Asking the server, and making elements. Users' text only ever goes into text nodes.

export const byId = (id) => document.getElementById(id);
export const plural = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

export function element(parent, name, text = "", className = "") {
  return parent.appendChild(Object.assign(document.createElement(name), { textContent: text, className }));
}

export function button(parent, text, onclick, className = "") {
  return Object.assign(element(parent, "button", text, className), { type: "button", onclick });
}

// options: [value, text] pairs.
export function fill(select, options, value) {
  select.replaceChildren(...options.map(([key, text]) => new Option(text, key)));
  if (value !== undefined) select.value = value;
  return select;
}

export function announced(node, role = "status") {
  node.setAttribute("role", role);
  return node;
}

export function row(table, cells, name = "td") {
  const node = element(table, "tr");
  for (const cell of cells) element(node, name, cell);
}

export function download(blob, name) {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

// A page on another host than localhost has no `navigator.clipboard`.
export async function copy(text) {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  const write = (event) => {
    event.clipboardData.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", write, { once: true });
  document.execCommand("copy");
}

// With no error the box is emptied. A request that the page itself gave up is no error.
export function report(box, error) {
  if (error?.name === "AbortError") return;
  box.replaceChildren();
  if (error) element(box, "p", error.message);
  if (error?.line) element(box, "pre", error.line);
}

// `body` is a file, or else goes as JSON.
export async function ask(path, body = {}, signal = undefined) {
  const isFile = body instanceof Blob;
  const headers = { "Content-Type": isFile ? "application/octet-stream" : "application/json" };
  let response;
  try {
    response = await fetch(`api/${path}`, { method: "POST", headers, body: isFile ? body : JSON.stringify(body), signal });
  } catch {
    signal?.throwIfAborted();
    throw new Error("The workbench does not answer. Is `paninian-asp serve` still running?");
  }
  const answer = await response.json().catch(() => ({ error: `The workbench's answer was cut off (${response.status}).` }));
  signal?.throwIfAborted();
  if (answer.error) throw Object.assign(new Error(answer.error), { line: answer.line, stale: answer.stale });
  return answer;
}
