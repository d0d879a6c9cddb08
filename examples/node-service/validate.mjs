// Checks a request against its template and returns it in the normal form that a record has.
import { PRODUCTS, TEMPLATES } from "./templates.mjs";

export class InvalidRequest extends Error {}

const HEADER_KEYS = ["AssetClass", "InstrumentType", "UseCase", "Level"];
const EARLIEST_EXPIRY = { STN: "2018-06-30", MRU: "2018-06-30", VES: "2018-08-20" }; // COM-V-12

// COM-V-11 sets the limit at seventeen nines, which a double rounds to this.
const MAX_MULTIPLIER = 1e17;

// Keys come out in a fixed order, so equal products serialize to equal strings (COM-N-07).
export function normalize(request) {
  checkKeys(request, "", ["Header", "Attributes"]);
  const Header = readHeader(request.Header);
  const name = Object.values(Header).join(".");
  if (!Object.hasOwn(TEMPLATES, name)) refuse("/Header", `template ${name} is not supported`);
  return { Header, Attributes: readAttributes(request.Attributes, TEMPLATES[name]) };
}

function readHeader(header) {
  checkKeys(header, "/Header", HEADER_KEYS);
  for (const key of HEADER_KEYS) {
    if (typeof header[key] !== "string") refuse(`/Header/${key}`, "must be a string");
  }
  return Object.fromEntries(HEADER_KEYS.map((key) => [key, header[key]]));
}

function readAttributes(given, template) {
  const required = [...Object.keys(template), "ExpiryDate", "BaseProduct"];
  checkKeys(given, "/Attributes", required, ["PriceMultiplier"]);

  const attributes = {};
  for (const [key, allowed] of Object.entries(template)) {
    attributes[key] = readCode(given[key], `/Attributes/${key}`, allowed);
  }
  return {
    ...attributes,
    ExpiryDate: readExpiry(given.ExpiryDate, attributes.NotionalCurrency),
    ...readProduct(given.BaseProduct),
    PriceMultiplier: readMultiplier(given.PriceMultiplier),
  };
}

// COM-V-10
function readExpiry(date, currency) {
  const path = "/Attributes/ExpiryDate";
  if (typeof date !== "string" || !/^\d{4}-\d{2}-\d{2}$/.test(date)) refuse(path, "must be YYYY-MM-DD");
  // Date turns 30 February into a day in March, so see whether the text survives a round trip.
  if (!new Date(date).toJSON()?.startsWith(date)) refuse(path, `${date} is not a calendar date`);
  if (date < "1970-01-01" || date > "2500-12-31") refuse(path, "must be from 1970-01-01 to 2500-12-31");
  const earliest = EARLIEST_EXPIRY[currency];
  if (earliest && date < earliest) refuse(path, `must be ${earliest} or later for ${currency}`);
  return date;
}

// Only an absent multiplier gets the default (COM-N-05); null is refused like any other non-number.
function readMultiplier(multiplier = 1) {
  if (typeof multiplier !== "number" || multiplier <= 0 || multiplier > MAX_MULTIPLIER) {
    refuse("/Attributes/PriceMultiplier", "must be a number above 0 and at most 99999999999999999");
  }
  return multiplier;
}

// Follows a tree such as {"NRGY":{"NGAS":{"AdditionalSubProduct":"GASP"}}} down to its leaf (COM-V-02)
// and flattens it, with "" for each level that the product lacks (COM-N-06).
function readProduct(tree) {
  const product = { BaseProduct: "", SubProduct: "", AdditionalSubProduct: "" };
  let path = "/Attributes/BaseProduct";
  let node = tree;
  let choices = PRODUCTS;

  for (const level of ["BaseProduct", "SubProduct"]) {
    const codes = Object.keys(choices);
    if (codes.length === 0) break;
    checkKeys(node, path, [], codes);
    const [code, ...others] = Object.keys(node);
    if (!code || others.length > 0) refuse(path, `must hold exactly one of ${codes.join(", ")}`);
    product[level] = code;
    path += `/${code}`;
    node = node[code];
    choices = choices[code];
  }

  if (Object.keys(choices).length === 0) {
    checkKeys(node, path, []);
  } else {
    const key = "AdditionalSubProduct";
    checkKeys(node, path, [key]);
    product[key] = readCode(node[key], `${path}/${key}`, choices);
  }
  return product;
}

// Codes match exactly, letter case included (COM-V-01, COM-V-07).
function readCode(value, path, allowed) {
  if (typeof value !== "string") refuse(path, "must be a string");
  if (!allowed.includes(value)) refuse(path, `"${value}" is not an allowed value`);
  return value;
}

// COM-V-01
function checkKeys(object, path, required, optional = []) {
  if (typeof object !== "object" || object === null || Array.isArray(object)) {
    refuse(path, "must be an object");
  }
  for (const key of Object.keys(object)) {
    if (!required.includes(key) && !optional.includes(key)) refuse(`${path}/${key}`, "is not allowed here");
  }
  for (const key of required) {
    if (!Object.hasOwn(object, key)) refuse(`${path}/${key}`, "is required");
  }
}

function refuse(path, reason) {
  throw new InvalidRequest(`${path || "record"}: ${reason}`);
}
