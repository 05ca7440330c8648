// Runs compare.pl in SWI-Prolog 10, from npm's swipl-wasm, on the files named.

const fs = require("node:fs");
const path = require("node:path");
const SWIPL = require("swipl-wasm/dist/swipl-node");

SWIPL({ arguments: ["-q"] }).then((swipl) => {
  const [Script, Files] = [path.join(__dirname, "compare.pl"), process.argv.slice(2)];
  for (const file of [Script, ...Files]) {
    swipl.FS.mkdirTree(path.dirname(file));
    swipl.FS.writeFile(file, fs.readFileSync(file));
  }
  // The operators are those of swipl-wasm's interface to JavaScript.
  const goal = "op(0, fx, #), op(0, yf, []), consult(Script), compare_all(Files)";
  const result = swipl.prolog.query(goal, { Script, Files }).once();
  process.exitCode = result.success && !result.error ? 0 : 1;
});
