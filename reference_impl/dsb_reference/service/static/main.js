// Ties the form to the service.

import { byId, element } from "./dom.js";
import { clearErrors, requestForm, showError } from "./form.js";
import { parse, stringify } from "./json.js";
import { accepted, identifierOf, refused } from "./result.js";

const FIRST_TEMPLATE = "Commodities.Swap.Multi_Exotic_Swap.InstRefDataReporting";
const HELP = "Check stores nothing. Create issues an identifier.";
// What an example has in place of another record's identifier, such as a swaption's swap.
const PLACEHOLDER = /"<([a-z ]+?)( UPI)?>"/g;

const schemas = new Map();
let start;
let form;
// Counts what the user has asked for, so that a slow answer cannot overwrite a later one.
let turn = 0;

const templateOf = ({ Header: h }) => [h.AssetClass, h.InstrumentType, h.UseCase, h.Level].join(".");
const exampleOf = (template) => start.examples.find((request) => templateOf(request) === template);
const placeholdersIn = (request) => [...stringify(request ?? null).matchAll(PLACEHOLDER)];
const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

async function call(path, record) {
  const headers = { "Content-Type": "application/json" };
  const login = new TextEncoder().encode(`${byId("user").value}:${byId("password").value}`);
  if (start?.login) headers.Authorization = `Basic ${btoa(String.fromCharCode(...login))}`;
  if (byId("token").value) headers["DSB-Token"] = byId("token").value;
  try {
    const response = await fetch(path, { headers, ...(record && { method: "POST", body: stringify({ record }) }) });
    return { ...parse(await response.text()), status: response.status };
  } catch {
    return { message: "The service did not answer. Is it still running?" };
  }
}

function say(kind, status, nodes = []) {
  Object.assign(byId("status"), { className: kind, textContent: status });
  byId("result").className = "";
  byId("result").replaceChildren(...nodes);
}

function fail(reply, refusal) {
  say("bad", reply.status ? `Refused with HTTP ${reply.status}` : "No answer", refused(reply.message, refusal));
}

function showRequest() {
  const envelope = { record: form.read() };
  byId("json").textContent = stringify(envelope, "\n");
  byId("curl").textContent = [
    `curl ${quoted(new URL("api/records?create=false", location.href).href)}`,
    start.login && '-u "$DSB_USERNAME:$DSB_PASSWORD"',
    start.token && '-H "DSB-Token: $DSB_TOKEN"',
    "-H 'Content-Type: application/json'",
    `-d ${quoted(stringify(envelope))}`,
  ]
    .filter(Boolean)
    .join(" \\\n  ");
}

async function submit({ create = false, quietly = false } = {}) {
  if (!form) return;
  const mine = ++turn;
  const request = form.read();
  const [reply, why] = await Promise.all([
    call(create ? "api/records" : "api/records?create=false", request),
    call("page/explain", request),
  ]);
  if (mine !== turn) return;
  clearErrors(byId("fields"));
  if (reply.status === 200) {
    const status = identifierOf(reply.record) ? "Accepted. The service holds this record." : "Accepted. Nothing was stored.";
    say("good", status, accepted(request, reply.record, why));
    if (!quietly) byId("status").scrollIntoView({ block: "nearest" });
  } else {
    const refusal = reply.status === 400 ? why.refusal : undefined;
    fail(reply, refusal);
    if (refusal && !quietly) showError(byId("fields"), refusal.pointer, reply.message);
  }
}

async function open(request) {
  const mine = ++turn;
  const template = byId("template").value;
  const name = `Request.${template}`;
  if (!schemas.has(name)) {
    const reply = await call(`api/schemas?schemaName=${encodeURIComponent(name)}`);
    if (reply.status === 200) schemas.set(name, reply.schemas[name]);
    if (mine !== turn) return;
    if (reply.status !== 200) {
      form = undefined;
      byId("fields").replaceChildren();
      return fail(reply);
    }
  }
  history.replaceState(null, "", `#${template}`);
  const text = stringify(request ?? null);
  form = requestForm(schemas.get(name), parse(text.replaceAll(PLACEHOLDER, "null")));
  byId("fields").replaceChildren(form.node);
  const needed = placeholdersIn(exampleOf(template)).map(([, role]) => `a ${role}`);
  byId("needs-swap").hidden = !needed.length;
  byId("needs").textContent = `This template needs ${needed.join(" and ")} that this service has issued.`;
  showRequest();
  if (request && !placeholdersIn(request).length) await submit({ quietly: true });
  else say("", "Fill in the fields, then press Check.");
}

const openExample = () => open(exampleOf(byId("template").value));

async function useExampleRecords() {
  const example = exampleOf(byId("template").value);
  const requests = start.referents[templateOf(example).replace(/\.\w+$/, "")];
  let text = stringify(example);
  for (const [placeholder, role, upi] of placeholdersIn(example)) {
    const reply = await call("api/records", requests[role]);
    if (reply.status !== 200) return fail(reply);
    text = text.replace(placeholder, stringify((upi ? reply.record.ISIN?.Parents?.UPI : identifierOf(reply.record)) ?? null));
  }
  if (templateOf(example) === byId("template").value) await open(parse(text));
}

function listTemplates() {
  const templates = start.examples.map(templateOf);
  for (const [level, label] of [["InstRefDataReporting", "ISIN"], ["UPI", "UPI"]]) {
    const options = templates
      .filter((template) => template.endsWith(`.${level}`))
      .map((template) => element("option", { value: template }, `${template.slice(0, -level.length - 1)} (${label})`));
    byId("template").append(element("optgroup", { label }, options));
  }
  const followLink = () => {
    const linked = location.hash.slice(1);
    byId("template").value = templates.includes(linked) ? linked : FIRST_TEMPLATE;
  };
  followLink();
  addEventListener("hashchange", () => (followLink(), openExample()));
}

function edited() {
  turn++;
  showRequest();
  byId("result").className = "stale";
  Object.assign(byId("status"), { className: "", textContent: "The request has changed. Press Check." });
}

// A keyboard cannot hover, so the focused field's tool tip is also shown under the form.
function showHelp({ target }) {
  byId("help").textContent = byId(target.getAttribute("aria-describedby"))?.textContent ?? HELP;
}

async function copy(button) {
  const source = byId(button.dataset.copy);
  getSelection().selectAllChildren(source);
  button.textContent = await navigator.clipboard?.writeText(source.textContent).then(() => "Copied", () => {}) ?? "Selected";
  setTimeout(() => (button.textContent = "Copy"), 1500);
}

function listen() {
  const instead = (action) => (event) => (event.preventDefault(), action());
  byId("request").addEventListener("submit", instead(submit));
  byId("credentials").addEventListener("submit", instead(() => (form ? submit() : openExample())));
  byId("request").addEventListener("focusin", showHelp);
  byId("fields").addEventListener("input", edited);
  byId("template").addEventListener("change", openExample);
  byId("example").addEventListener("click", openExample);
  byId("clear").addEventListener("click", () => open());
  byId("create").addEventListener("click", () => submit({ create: true }));
  byId("make-swap").addEventListener("click", useExampleRecords);
  document.querySelectorAll("[data-copy]").forEach((button) => button.addEventListener("click", () => copy(button)));
}

start = await call("page/start");
if (start.status === 200) {
  Object.assign(byId("edition"), { hidden: false, textContent: `edition ${start.edition}` });
  Object.assign(byId("fault"), { hidden: !start.fault, textContent: `seeded fault: ${start.fault}` });
  byId("help").textContent = HELP;
  byId("credentials").hidden = !start.login && !start.token;
  document.querySelectorAll("[data-needs]").forEach((field) => (field.hidden = !start[field.dataset.needs]));
  listTemplates();
  listen();
  if (byId("credentials").hidden) await openExample();
  else say("", "This service asks for credentials. Enter them to begin.");
} else fail(start);
