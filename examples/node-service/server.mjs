// The REST interface of a small service that issues ISINs for commodity swaps, forwards and options.
// Usage: node server.mjs [PORT]
import { createServer } from "node:http";
import { findByIsin, findOrCreate } from "./records.mjs";
import { InvalidRequest } from "./validate.mjs";

const HOST = "127.0.0.1";
const MAX_BODY_BYTES = 1024 * 1024;

// Every handler returns the reply's body; its responseCode becomes the HTTP status.
async function route(request) {
  const { pathname, searchParams } = new URL(request.url, `http://${HOST}`);
  if (request.method === "POST" && pathname === "/api/records") return postRecord(request, searchParams);
  const isin = pathname.match(/^\/api\/records\/([^/]+)$/)?.[1];
  if (request.method === "GET" && isin) return getRecord(isin);
  return { responseCode: 404, message: `No such endpoint: ${request.method} ${pathname}` };
}

// API-01 to API-05
async function postRecord(request, query) {
  const text = await readBody(request);
  if (text === null) return { responseCode: 413, message: `The body is over ${MAX_BODY_BYTES} bytes` };
  let body;
  try {
    body = JSON.parse(text);
  } catch {
    return { responseCode: 400, message: "The body is not valid JSON" };
  }

  // JSON.stringify drops undefined, so a context comes back only if one was sent.
  const { record, requestContext } = body ?? {};
  // Creating is permanent, so a misspelt flag must not count as true.
  const create = query.get("create") ?? "true";
  if (create !== "true" && create !== "false") {
    return { responseCode: 400, message: "create: must be true or false", requestContext };
  }
  try {
    return { responseCode: 200, record: findOrCreate(record, { create: create === "true" }), requestContext };
  } catch (error) {
    if (!(error instanceof InvalidRequest)) throw error;
    return { responseCode: 400, message: error.message, requestContext };
  }
}

// API-06
function getRecord(isin) {
  const record = findByIsin(isin);
  if (!record) return { responseCode: 404, message: `No record has the ISIN ${isin}` };
  return { responseCode: 200, message: "Success", record };
}

// Gives null for an oversized body, but reads it to the end so that the client can receive the reply.
async function readBody(request) {
  const chunks = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  return size <= MAX_BODY_BYTES ? Buffer.concat(chunks).toString("utf8") : null;
}

function send(response, reply) {
  const json = JSON.stringify(reply);
  response.writeHead(reply.responseCode, { "Content-Type": "application/json" }).end(json);
}

const server = createServer(async (request, response) => {
  try {
    send(response, await route(request));
  } catch (error) {
    console.error(error);
    send(response, { responseCode: 500, message: "Internal error" });
  }
});

const port = process.argv[2] ?? "8080";
if (!/^\d+$/.test(port) || Number(port) > 65535) {
  console.error("Usage: node server.mjs [PORT], with PORT from 0 (any free port) to 65535");
  process.exit(2);
}
server.listen(Number(port), HOST, () => {
  console.log(`Listening on http://${HOST}:${server.address().port}/api`);
});
