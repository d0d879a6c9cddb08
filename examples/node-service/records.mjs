// Builds records and keeps them in memory, one for each distinct product.
import { derive } from "./derive.mjs";
import { randomIsin } from "./isin.mjs";
import { normalize } from "./validate.mjs";

const TEMPLATE_VERSION = "1M1"; // The newest record schema of all three templates in edition 2025-05.

const byProduct = new Map();
const byIsin = new Map();

export function findByIsin(isin) {
  return byIsin.get(isin);
}

// Nothing is awaited between the look-up and the insert, so concurrent requests get the same ISIN.
export function findOrCreate(request, { create }) {
  const product = normalize(request);
  const key = JSON.stringify(product); // COM-N-07
  if (byProduct.has(key)) return byProduct.get(key);
  if (!create) return buildRecord(product, ""); // API-02

  let isin = randomIsin();
  while (byIsin.has(isin)) isin = randomIsin();
  const record = buildRecord(product, isin);
  byProduct.set(key, record);
  byIsin.set(isin, record);
  return record;
}

function buildRecord(product, isin) {
  const now = new Date().toISOString();
  return {
    TemplateVersion: TEMPLATE_VERSION,
    ...product,
    ISIN: {
      ISIN: isin,
      Status: product.Attributes.ExpiryDate < now.slice(0, 10) ? "Expired" : "New", // ID-STATUS
      StatusReason: "",
      LastUpdateDateTime: now.slice(0, 19),
    },
    Derived: derive(product),
  };
}
