// What can be told of the built site from its files alone.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { brotliDecompressSync } from "node:zlib";
import { CEILING_KB, siteKilobytes } from "../../scripts/lib/size.js";

const read = (file) => readFileSync(`dist/${file}`, "utf8");
const FORMS = ["index.html", "kasumi-explorer.html"];

test("the download is under its ceiling", () => {
  assert.ok(siteKilobytes() < CEILING_KB, `${siteKilobytes()} kB`);
});

test("the code and both pages have Brotli copies, which unpack to them", () => {
  const files = readdirSync("dist").filter((file) => /\.(html|js|wasm)$/.test(file));
  assert.equal(files.length, 7);
  for (const file of files) assert.ok(brotliDecompressSync(readFileSync(`dist/${file}.br`)).equals(readFileSync(`dist/${file}`)), file);
});

test("neither form's policy allows anything unsafe", () => {
  for (const file of FORMS) assert.doesNotMatch(read(file).match(/Content-Security-Policy" content="(.*?)"/)[1], /'unsafe-/);
});

test("the styles have the prefix that Safari needs", () => {
  for (const file of FORMS) {
    const [plain, prefixed] = [/[{;]user-select:/g, /-webkit-user-select:/g].map((pattern) => read(file).match(pattern)?.length);
    assert.ok(plain > 0);
    assert.equal(prefixed, plain);
  }
});

test("the site has a manifest, whose icons are as large as it says and are kept for offline use", () => {
  const manifest = JSON.parse(read(read("index.html").match(/<link rel="manifest" href="(.*?)"/)[1]));
  assert.deepEqual([manifest.display, manifest.start_url, manifest.icons.length], ["standalone", "./", 2]);
  for (const { src, sizes } of manifest.icons) {
    const png = readFileSync(`dist/${src}`);
    assert.equal(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`, sizes);
    assert.ok(read("worker.js").includes(src));
  }
  assert.doesNotMatch(read("kasumi-explorer.html"), /<link rel="manifest"/);
});
