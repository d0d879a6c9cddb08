// JSON whose numbers keep every digit: a strike price has more of them than a JavaScript number holds.

export class Digits {
  constructor(text) {
    this.text = text;
  }

  toString() {
    return this.text;
  }
}

// What is not a JSON number goes as a string, so that the service names the field.
export const typedNumber = (text) => (/^-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$/.test(text) ? new Digits(text) : text);

export const isObject = (value) => value?.constructor === Object;

export const parse = (text) =>
  JSON.parse(text, (_, value, context) =>
    typeof value === "number" ? new Digits(context?.source ?? String(value)) : value,
  );

// `margin` is "\n" for indented text, and "" for one line.
export function stringify(value, margin = "") {
  if (value instanceof Digits) return value.text;
  if (value === null || typeof value !== "object") return JSON.stringify(value);
  const inner = margin && `${margin}  `;
  const list = Array.isArray(value);
  const parts = Object.entries(value).map(
    ([key, child]) => (list ? "" : `${JSON.stringify(key)}:${margin && " "}`) + stringify(child, inner),
  );
  const body = parts.length ? inner + parts.join(`,${inner}`) + margin : "";
  return list ? `[${body}]` : `{${body}}`;
}
