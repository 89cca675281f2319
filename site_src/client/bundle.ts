// Bundles each file of src/entries into a classic script, since modules do not load from file://.
// Usage: node bundle.ts [output folder]
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { minifySync } from "oxc-minify";

const entries = join(import.meta.dirname, "src/entries");
const outdir = process.argv[2] ?? join(import.meta.dirname, "../assets/scripts");
if (!process.argv[2]) rmSync(outdir, { recursive: true, force: true });
mkdirSync(outdir, { recursive: true });

// These must run in browsers too old for the tools.
const FOR_ANY_BROWSER = ["site.ts", "folder-address.ts"];

for (const name of readdirSync(entries)) {
  const target = FOR_ANY_BROWSER.includes(name) ? "es2015" : "es2022";
  const { outputFiles } = buildSync({
    entryPoints: [join(entries, name)],
    outdir,
    write: false,
    bundle: true,
    format: "iife",
    target,
    charset: "utf8",
    logLevel: "warning",
  });
  for (const { path, text } of outputFiles) {
    // The names that Oxc chooses compress better than esbuild's own.
    const { code, errors } = minifySync(path, text, { compress: { target } });
    if (errors[0]) throw new Error(`${name}: ${errors[0].message}`);
    writeFileSync(path, code);
  }
}
