// Elements are made only here, from text nodes, so no text is ever read as markup.

export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name.slice(2), value);
    else if (value !== undefined && value !== false) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...children.flat().filter(Boolean));
  return node;
}

export const byId = (id) => document.getElementById(id);

let ids = 0;
export const newId = () => `field-${++ids}`;

export const changed = (node) => node.dispatchEvent(new Event("input", { bubbles: true }));
