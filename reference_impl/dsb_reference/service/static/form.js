// Turns a served schema into fields. Each part is { node, read }, and read() is undefined when it is empty.
// A place is { pointer, name, required }; a node that can hold an error carries its pointer.

import { changed, element, newId } from "./dom.js";
import { isObject, typedNumber } from "./json.js";
import { searchable } from "./searchable.js";

const LONG_LIST = 25;

const titleOf = (schema, place) => (schema.title ?? place.name).trim();

function caption(schema, place, id) {
  const tip = schema.description;
  return element(
    "div",
    { class: "caption" },
    element("label", { for: id }, titleOf(schema, place)),
    tip && element("span", { class: "tip" }, element("span", { id: `${id}-tip`, role: "tooltip" }, tip)),
    !place.required && element("span", { class: "optional" }, "optional"),
  );
}

function field(schema, place, id, ...children) {
  return element("div", { class: "field", "data-pointer": place.pointer }, caption(schema, place, id), children);
}

function select(id, titles, index, blank) {
  const options = titles.map((title, each) => element("option", { value: each, selected: each === index }, title));
  const first = blank && element("option", { value: "" }, blank);
  return element("select", { id, "aria-describedby": `${id}-tip` }, first, options);
}

function control(schema, value, id, required) {
  const choices = schema.enum?.map((each, index) => ({
    value: each,
    title: schema.options?.enum_titles?.[index] ?? String(each),
  }));
  if (choices && choices.length <= LONG_LIST) {
    const fixed = required && choices.length === 1;
    const titles = choices.map(({ title }) => title);
    const node = select(id, titles, schema.enum.indexOf(value), !fixed && (required ? "Choose…" : "None"));
    return { node, read: () => choices[node.value]?.value };
  }
  const numeric = ["number", "integer"].includes(schema.type);
  const input = element("input", {
    id,
    value: String(value ?? ""),
    autocomplete: "off",
    spellcheck: "false",
    placeholder: schema.format === "date" && "YYYY-MM-DD",
    "aria-describedby": `${id}-tip`,
  });
  const read = () => {
    const text = input.value.trim();
    if (text) return numeric ? typedNumber(text) : text;
  };
  return { node: choices ? searchable(input, choices) : input, read };
}

function single(schema, value, place) {
  const id = newId();
  const { node, read } = control(schema, value ?? (place.required ? schema.default : undefined), id, place.required);
  return { node: field(schema, place, id, node), read };
}

function list(schema, values, place) {
  const id = newId();
  const title = titleOf(schema, place);
  const rows = element("div", { class: "rows" });
  const entries = [];

  function add(value) {
    const entry = control(schema.items, value, newId(), true);
    const remove = () => {
      entries.splice(entries.indexOf(entry), 1);
      entry.row.remove();
      more.focus();
      changed(more);
    };
    const button = element("button", { type: "button", "aria-label": `Remove ${title}`, onclick: remove }, "×");
    entry.row = element("div", { class: "row" }, entry.node, button);
    const input = entry.row.querySelector("input, select");
    input.ariaLabel = title;
    input.setAttribute("aria-describedby", `${id}-tip`);
    entries.push(entry);
    rows.append(entry.row);
    return input;
  }

  // Empty rows are not sent, so a row's pointer depends on the rows above it.
  function read() {
    const filled = entries.filter((entry) => entry.read() !== undefined);
    entries.forEach(({ row }) => delete row.dataset.pointer);
    filled.forEach(({ row }, index) => (row.dataset.pointer = `${place.pointer}/${index}`));
    return filled.length ? filled.map((entry) => entry.read()) : undefined;
  }

  const onclick = () => changed(add()) && rows.lastChild.querySelector("input, select").focus();
  const attributes = { id, type: "button", class: "add", "aria-label": `Add ${title}`, onclick };
  const more = element("button", { ...attributes, "aria-describedby": `${id}-tip` }, "+ Add");
  (values ?? (place.required ? [undefined] : [])).forEach(add);
  const node = field(schema, place, id, rows, more);
  node.classList.add("wide");
  return { node, read };
}

function members(schema, value, pointer) {
  const parts = Object.entries(schema.properties ?? {}).map(([name, child]) => {
    const place = { pointer: `${pointer}/${name}`, name, required: schema.required?.includes(name) };
    return [name, build(child, value?.[name], place)];
  });
  const read = () =>
    Object.fromEntries(parts.map(([name, part]) => [name, part.read()]).filter(([, each]) => each !== undefined));
  return { node: element("div", { class: "flat" }, parts.map(([, part]) => part.node)), read };
}

// Branches differ in their keys, or in a member that has only a few values, such as the underlier's source.
function fits(branch, value) {
  return (
    isObject(value) &&
    Object.entries(value).every(([name, each]) => {
      const member = branch.properties?.[name];
      return member && (!member.enum || member.enum.length > LONG_LIST || member.enum.includes(each));
    })
  );
}

function choice(schema, value, place) {
  const id = newId();
  const titles = schema.oneOf.map((branch) => branch.title ?? Object.keys(branch.properties).join(", "));
  const only = place.required && titles.length === 1;
  const index = schema.oneOf.findIndex((branch) => fits(branch, value));
  const menu = select(id, titles, index, !only && (place.required ? "Choose…" : "None"));
  const below = element("div", { class: "flat" });
  let chosen;

  function show(given) {
    const branch = schema.oneOf[menu.value];
    chosen = branch && members(branch, given, place.pointer);
    below.replaceChildren(...(chosen ? [chosen.node] : []));
    // A member that only repeats the choice, as a strike price's type does, need not be asked again.
    if (branch?.properties[place.name]?.enum?.length === 1) {
      below.querySelector(`[data-pointer="${CSS.escape(`${place.pointer}/${place.name}`)}"]`).hidden = true;
    }
  }

  // The forms of a whole request share most of their fields, which keep their values.
  menu.addEventListener("input", () => show(place.shared && chosen?.read()));
  show(value);
  const node = element("div", { class: "choice" }, field(schema, place, id, menu), below);
  return { node, read: () => (chosen ? chosen.read() : place.required ? {} : undefined) };
}

function block(schema, value, place) {
  const inner = members(schema, value, place.pointer);
  const title = titleOf(schema, place);
  if (place.required && !title) return inner;
  const body = element("div", { class: "grid" }, inner.node);
  const id = newId();
  const box = !place.required && element("input", { id, type: "checkbox", checked: value !== undefined });
  if (box) {
    box.setAttribute("aria-describedby", `${id}-tip`);
    box.addEventListener("input", () => (body.hidden = !box.checked));
    body.hidden = !box.checked;
  }
  const legend = element("legend", {}, box, caption(schema, { ...place, required: true }, id));
  const node = element("fieldset", { "data-pointer": place.pointer }, legend, body);
  return { node, read: () => (body.hidden ? undefined : inner.read()) };
}

function build(schema, value, place) {
  const make = schema.oneOf ? choice : ({ object: block, array: list }[schema.type] ?? single);
  return make(schema, value, place);
}

export function requestForm(schema, request) {
  const header = Object.entries(schema.properties.Header.properties).map(([name, each]) => [name, each.enum[0]]);
  const attributes = schema.properties.Attributes;
  const place = { pointer: "/Attributes", name: "Term of Contract", required: true, shared: true };
  const { node, read } = attributes.oneOf
    ? choice({ oneOf: attributes.oneOf }, request?.Attributes ?? {}, place)
    : members(attributes, request?.Attributes, "/Attributes");
  return { node, read: () => ({ Header: Object.fromEntries(header), Attributes: read() }) };
}

export function clearErrors(root) {
  root.querySelectorAll(".error").forEach((node) => node.remove());
  for (const node of root.querySelectorAll("[aria-invalid]")) {
    node.removeAttribute("aria-invalid");
    node.removeAttribute("aria-errormessage");
  }
}

// Puts a message beside the field that a pointer names, or else beside the nearest one around it.
export function showError(root, pointer, message) {
  const places = [...root.querySelectorAll("[data-pointer]")].filter(
    (node) => `${pointer}/`.startsWith(`${node.dataset.pointer}/`) && !node.closest("[hidden]"),
  );
  const place = places.at(-1);
  if (!place) return;
  const error = element("p", { class: "error", id: newId() }, message.replace(/^\/Attributes\S*: /, ""));
  const legend = place.querySelector(":scope > legend");
  if (legend) legend.after(error);
  else place.append(error);
  const input = place.querySelector("input:not([type=checkbox]), select, button");
  if (!legend) input?.setAttribute("aria-invalid", "true");
  if (!legend) input?.setAttribute("aria-errormessage", error.id);
  input?.focus();
}
