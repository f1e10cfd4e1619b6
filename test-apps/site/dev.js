import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import http from "node:http";
import https from "node:https";
import { extname, join, posix } from "node:path";

const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml" };

export const dev = ({ root, port, host = "localhost", open, key, cert, browserArgs, quiet }) => {
  const answer = async (request, response) => {
    try {
      // Normalised from a leading slash, the path cannot leave the root.
      const path = posix.join("/", decodeURIComponent(request.url.split("?")[0]).replaceAll("\\", "/"));
      const file = join(root, path.replace(/\/$/, "/index.html"));
      const body = await readFile(file);
      response.writeHead(200, { "content-type": TYPES[extname(file)] ?? "application/octet-stream" }).end(body);
    } catch {
      response.writeHead(404).end("Not found\n");
    }
  };
  const server = key
    ? https.createServer({ key: readFileSync(key), cert: readFileSync(cert) }, answer)
    : http.createServer(answer);
  server.listen(port, host === true ? undefined : host, () => {
    const url = `${key ? "https" : "http"}://${host === true ? "localhost" : host}:${server.address().port}`;
    if (!quiet) console.log(`Serving ${root} at ${url}`);
    if (!open) return;
    const browser = spawn(process.env.BROWSER ?? "xdg-open", [...browserArgs, new URL(open, url).href]);
    browser.on("error", (error) => console.error(`site: cannot start a browser: ${error.code}`));
  });
};
