// Finishes Trunk's output: minifies it, adds the content security policy and the service worker, and writes the single file.
// Usage: node package.js DIST [release]

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { brotliCompressSync } from "node:zlib";
import { arrange } from "./arrange.js";

const SINGLE_FILE = "kasumi-explorer.html";
/** The oldest browsers that have `light-dark()`. esbuild adds the prefixes that they need. */
const TARGETS = "--target=chrome123,firefox120,safari17.5,ios17.5";
const [dist, isRelease] = [process.argv[2], process.argv[3] === "release"];
const read = (/** @type {string} */ file) => readFileSync(path.join(dist, file));
const embed = (/** @type {string} */ file, /** @type {string} */ type) => `data:${type};base64,${read(file).toString("base64")}`;
const digest = (/** @type {string | Buffer} */ content) => createHash("sha256").update(content).digest("base64");

/**
 * Fails where `replace` would do nothing, so that a change in Trunk's output cannot pass unseen.
 * @param {string} text
 * @param {RegExp} pattern
 * @param {(match: string, ...groups: string[]) => string} replacement
 */
function rewrite(text, pattern, replacement) {
  if (text.search(pattern) < 0) throw new Error(`nothing matches ${pattern}`);
  return text.replace(pattern, replacement);
}

/**
 * @param {string} source
 * @param {"css" | "js"} language
 * @param {string[]} options More for esbuild.
 */
function minify(source, language, ...options) {
  const all = ["--minify", "--charset=utf8", "--log-level=error", `--loader=${language}`, TARGETS, ...options];
  return execFileSync("esbuild", all, { input: source, encoding: "utf8", maxBuffer: 1 << 28 }).trim();
}

/** @param {string} html */
function lean(html) {
  const joined = html.replaceAll(/<\/style>\s*<style[^>]*>/g, "");
  const styled = rewrite(joined, /(<style[^>]*>)(.*?)(?=<\/style>)/s, (_, tag, css) => tag + minify(css, "css"));
  return rewrite(styled, /(<script[^>]*>)(.*?)(?=<\/script>)/s, (_, tag, js) => tag + minify(js, "js", "--format=esm"));
}

/**
 * Allows the page's own inline scripts and styles by their hashes, `sources`, and nothing else.
 * @param {string} html
 * @param {{script: string, fonts: string, images: string, more: string}} sources
 */
function withPolicy(html, { script, fonts, images, more }) {
  const hashes = (/** @type {string} */ tag) =>
    [...html.matchAll(new RegExp(`<${tag}[^>]*>(.*?)</${tag}>`, "gs"))].map(([, body]) => `'sha256-${digest(body)}'`).join(" ");
  const policy =
    `default-src 'none'; script-src ${script}${hashes("script")} 'wasm-unsafe-eval'; style-src ${hashes("style")}; ` +
    `font-src ${fonts}; img-src ${images}; ${more}base-uri 'none'; form-action 'none'`;
  return rewrite(html, /<meta charset="utf-8">/, (charset) => `${charset}<meta http-equiv="Content-Security-Policy" content="${policy}">`);
}

/**
 * Makes the attack's worker one script, named by its hash like the app's own code, and gives it for the single file too.
 * @returns {{name: string, wasm: string, inline: string}}
 */
function packAttack() {
  const parts = ["kasumi-attack.js", "kasumi-attack_bg.wasm", "kasumi-attack_loader.js"];
  const [bindings, code] = parts.map(read);
  for (const file of parts) rmSync(path.join(dist, file));
  const stem = `attack-${createHash("sha256").update(bindings).update(code).digest("hex").slice(0, 16)}`;
  // A rejected promise does not reach the page as an error, but an exception in a timer does.
  const script = (/** @type {string} */ source) =>
    minify(`${bindings.toString()};wasm_bindgen({ module_or_path: ${source} }).catch((error) => setTimeout(() => { throw error; }));`, "js");
  writeFileSync(path.join(dist, `${stem}.wasm`), code);
  writeFileSync(path.join(dist, `${stem}.js`), script(`"${stem}.wasm"`));
  const whole = script(`Uint8Array.from(atob("${code.toString("base64")}"), (byte) => byte.charCodeAt(0))`);
  return { name: `${stem}.js`, wasm: `${stem}.wasm`, inline: `data:text/javascript;base64,${Buffer.from(whole).toString("base64")}` };
}

const attack = packAttack();
const files = readdirSync(dist, { recursive: true, encoding: "utf8" });
const assets = files.filter((file) => /\.(js|wasm|woff2|png|webmanifest)$/.test(file));
const [glue, wasm] = [".js", ".wasm"].map((ending) => assets.find((file) => file.startsWith("kasumi-explorer") && file.endsWith(ending)) ?? "");
if (isRelease) arrange(path.join(dist, wasm));
// The single file holds the bindings inside its own script, where they cannot export anything.
const bindings = rewrite(read(glue).toString(), /^export \{.*/m, () => "").replaceAll(/^export /gm, "");
writeFileSync(path.join(dist, glue), minify(read(glue).toString(), "js", "--format=esm"));
const page = read("index.html").toString();

const head =
  `<meta name="service-worker" content="worker.js"><meta name="single-file" content="${SINGLE_FILE}">` +
  `<link rel="manifest" href="manifest.webmanifest"><link rel="apple-touch-icon" href="icons/192.png"></head>`;
const named = rewrite(page, /(<meta name="attack" content=")[^"]*/, (_, tag) => tag + attack.name);
const sized = rewrite(named, /<meta name="app"/, (tag) => `${tag} data-bytes="${read(wasm).length}"`);
const hosted = withPolicy(
  lean(rewrite(sized, /<\/head>/, () => head)),
  { script: "'self' ", fonts: "'self'", images: "'self' data:", more: "connect-src 'self'; worker-src 'self'; manifest-src 'self'; " },
);
writeFileSync(path.join(dist, "index.html"), hosted);

const release = { version: digest(Buffer.concat([Buffer.from(hosted), ...assets.map(read)])), assets, singleFile: SINGLE_FILE };
const worker = rewrite(readFileSync("assets/worker.js", "utf8"), /const RELEASE = .*/, () => `const RELEASE = ${JSON.stringify(release)};`);
writeFileSync(path.join(dist, "worker.js"), minify(worker, "js"));

const loader = `async function load() {
${bindings}
const bytes = atob("${read(wasm).toString("base64")}");
const wasmBytes = new Uint8Array(bytes.length);
for (let k = 0; k < bytes.length; k++) wasmBytes[k] = bytes.charCodeAt(k);
return [__wbg_init, wasmBytes];
}`;
let single = rewrite(page, /<meta name="(app|attack)"[^>]*>/g, () => "");
// The worker comes last, so that the first words need not wait for it.
single = rewrite(single, /<\/body>/, (end) => `<meta name="attack" content="${attack.inline}">${end}`);
single = rewrite(single, /url\("(fonts\/[^"]+)"\)/g, (_, font) => `url("${embed(font, "font/woff2")}")`);
single = rewrite(single, /async function load\(\) \{.*?\n\}/s, () => loader);
writeFileSync(path.join(dist, SINGLE_FILE), withPolicy(lean(single), { script: "", fonts: "data:", images: "data:", more: "worker-src data:; " }));

// For hosts that serve FILE.br in place of FILE. Fonts and images are compressed already.
for (const file of isRelease ? ["index.html", "worker.js", glue, wasm, attack.name, attack.wasm, SINGLE_FILE] : []) {
  writeFileSync(path.join(dist, `${file}.br`), brotliCompressSync(read(file)));
}
