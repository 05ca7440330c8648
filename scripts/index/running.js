// Prints the rows of the SWI-Prolog in npm's `swipl-wasm`.
const fs = require("fs");
const path = require("path");
const modules = process.env.NODE_PATH || path.join(__dirname, "../../tests/external/node_modules");

require(path.join(modules, "swipl-wasm"))({ arguments: ["-q"], printErr: () => {} }).then((swipl) => {
  swipl.FS.writeFile("/running.pl", fs.readFileSync(path.join(__dirname, "running.pl")));
  swipl.prolog.query("use_module('/running.pl', []), running:print_rows").once();
});
