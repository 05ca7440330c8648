// Runs driver.pl in SWI-Prolog 10, from npm's swipl-wasm, with the same arguments.

const fs = require("node:fs");
const path = require("node:path");
const SWIPL = require("swipl-wasm/dist/swipl-node");

function copy(swipl, from, to) {
  swipl.FS.mkdir(to);
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [path.join(from, entry.name), `${to}/${entry.name}`];
    if (entry.isDirectory()) copy(swipl, source, target);
    else swipl.FS.writeFile(target, fs.readFileSync(source));
  }
}

SWIPL({ arguments: ["-q"] }).then((swipl) => {
  const [prelude, ...rest] = process.argv.slice(2);
  copy(swipl, __dirname, "/tests");
  copy(swipl, prelude, "/prelude");
  const goal = "use_module('/tests/driver'), driver:main(Arguments)";
  const result = swipl.prolog.query(goal, { Arguments: ["/prelude", ...rest] }).once();
  process.exitCode = result.success && !result.error ? 0 : 1;
});
