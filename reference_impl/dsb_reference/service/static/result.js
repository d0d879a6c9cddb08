// Draws an answer: the record with its explanations, or a refusal with its rule.

import { element } from "./dom.js";
import { isObject, stringify } from "./json.js";

export const identifierOf = (record) => record.ISIN?.ISIN ?? record.Identifier?.UPI;

const text = (value) => (Array.isArray(value) ? value.join(", ") : isObject(value) ? stringify(value) : String(value));
const at = (value, path) => path.split(".").reduce((inner, key) => inner?.[key], value);

function rule({ id, title, source, standing }) {
  const summary = element("summary", {}, id, standing && element("span", { class: `badge ${standing}` }, standing));
  return element("details", { class: "rule" }, summary, element("p", {}, title && `${title}. Source: ${source}.`));
}

const row = (mark, content, why) => element("li", {}, mark, element("div", {}, content), rule(why));
const section = (id, heading, rows) => [element("h2", {}, heading), element("ul", { id, class: "explained" }, rows)];
const name = (path) => element("b", {}, path.split(".").slice(1).join(" › "));
const reason = (words) => element("p", { class: "reason" }, words);
const code = (value) => element("code", {}, value === "" ? "(blank)" : text(value));

function headline(record) {
  const facts = [
    [record.ISIN ? "ISIN" : "UPI", identifierOf(record) || "not issued yet"],
    ["CFI", record.Derived.ClassificationType],
    ["Parent UPI", record.ISIN?.Parents?.UPI],
  ].filter(([, value]) => value);
  const fact = ([label, value]) =>
    element("div", { class: value === "not issued yet" && "pending" }, element("dt", {}, label), element("dd", {}, value));
  return element("dl", { id: "headline" }, facts.map(fact));
}

// With a seeded fault the record and the rules part ways; both are shown.
function differing(actual, expected) {
  const differs = stringify(actual ?? null) !== stringify(expected);
  return differs && element("p", { class: "error" }, `The rules give ${text(expected)} here.`);
}

function letters(record, explanations) {
  const rows = explanations
    .filter(({ letter }) => letter)
    .map((each) => {
      const letter = record.Derived.ClassificationType?.[each.letter - 1];
      return row(element("span", { class: "letter" }, letter), [each.reason, differing(letter, each.value)], each.rule);
    });
  return section("letters", "The CFI, letter by letter", rows);
}

function changes(request, explanations) {
  const rows = explanations
    .filter(({ path }) => path.startsWith("Attributes"))
    .map((each) => {
      const sent = at(request, each.path);
      const before = sent !== undefined && !isObject(sent) ? [element("del", {}, text(sent)), " → "] : [];
      const after = each.value === null ? "removed" : code(each.value);
      return row(null, [name(each.path), ...before, after, reason(each.reason)], each.rule);
    });
  const [heading, body] = section("changes", "What normalization changed", rows);
  return [heading, rows.length ? body : element("p", { id: "changes", class: "reason" }, "Nothing.")];
}

function derived(record, explanations) {
  const rows = explanations
    .filter(({ path, letter }) => path.startsWith("Derived") && !letter && !path.endsWith(".ClassificationType"))
    .map((each) => {
      const value = at(record, each.path);
      const content = [name(each.path), code(value ?? "(missing)"), reason(each.reason), differing(value, each.value)];
      return row(null, content, each.rule);
    });
  return section("derived", "Derived values", rows);
}

export function accepted(request, record, { explanations, refusal }) {
  const whole = element("pre", { id: "record", tabindex: 0 }, stringify(record, "\n"));
  return [
    headline(record),
    refusal ? refused(`The rules refuse this request. ${refusal.message}`, refusal) : [],
    ...(explanations ? [letters(record, explanations), changes(request, explanations), derived(record, explanations)] : []),
    element("details", { class: "whole" }, element("summary", {}, "The whole record"), whole),
  ].flat();
}

export function refused(message, refusal) {
  const why = refusal && rule(refusal.rule);
  if (why) why.open = true;
  return [element("p", { id: "refusal" }, message), why].filter(Boolean);
}
