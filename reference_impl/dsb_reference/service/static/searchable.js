// A text box over a long list: typing narrows it, the arrow keys and Enter choose from it.

import { changed, element, newId } from "./dom.js";

const MOST_SHOWN = 200;

export function searchable(input, choices) {
  const list = element("ul", { id: newId(), role: "listbox", hidden: true, tabindex: -1 });
  let shown = [];
  let active = -1;

  function close() {
    list.hidden = true;
    list.replaceChildren();
    input.ariaExpanded = "false";
    input.removeAttribute("aria-activedescendant");
  }

  function choose({ value }) {
    input.value = value;
    changed(input);
    close();
  }

  function activate(index) {
    list.children[active]?.removeAttribute("aria-selected");
    active = index;
    if (!shown[index]) return;
    const option = list.children[index];
    option.ariaSelected = "true";
    option.scrollIntoView({ block: "nearest" });
    input.setAttribute("aria-activedescendant", option.id);
  }

  function open(text) {
    const wanted = text.trim().toLowerCase();
    const words = wanted.split(/\s+/);
    const rank = ({ value }) => (value.toLowerCase() === wanted ? 0 : value.toLowerCase().startsWith(wanted) ? 1 : 2);
    const found = choices
      .filter(({ title, value }) => words.every((word) => `${title} ${value}`.toLowerCase().includes(word)))
      .sort((one, other) => rank(one) - rank(other));
    shown = found.slice(0, MOST_SHOWN);
    const more = found.length - shown.length;
    const note = more ? `${more} more: type to narrow the list` : found.length ? "" : "Nothing in the list matches";
    list.replaceChildren(
      ...shown.map((choice, index) =>
        element("li", { id: `${list.id}-${index}`, role: "option", onclick: () => choose(choice) }, choice.title),
      ),
      ...(note ? [element("li", { class: "note", role: "presentation" }, note)] : []),
    );
    list.hidden = false;
    input.ariaExpanded = "true";
    activate(wanted ? 0 : shown.findIndex(({ value }) => value === input.value));
  }

  function press(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && list.hidden) open("");
    else if (step) activate(Math.max(0, Math.min(shown.length - 1, active + step)));
    else if (event.key === "Enter" && !list.hidden && shown[active]) choose(shown[active]);
    else if (event.key === "Escape" && !list.hidden) close();
    else return;
    event.preventDefault();
  }

  Object.assign(input, { role: "combobox", ariaAutoComplete: "list", ariaExpanded: "false" });
  input.placeholder = `Search ${choices.length} values`;
  input.setAttribute("aria-controls", list.id);
  input.addEventListener("input", (event) => event.isTrusted && open(input.value));
  input.addEventListener("click", () => list.hidden && (input.select(), open("")));
  input.addEventListener("keydown", press);
  input.addEventListener("blur", close);
  // A click on the list must not take the focus, which would close the list first.
  list.addEventListener("mousedown", (event) => event.preventDefault());
  return element("div", { class: "searchable" }, input, list);
}
