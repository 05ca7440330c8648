// Loads the given files into Scryer Prolog, from npm's scryer. It calls the goal on each line of
// standard input, and prints its variable Text. What Prolog itself writes is lost.

const fs = require("node:fs");
const readline = require("node:readline");
const { pathToFileURL } = require("node:url");

async function main(files) {
  const { init, Prolog } = await import(pathToFileURL(require.resolve("scryer")));
  await init();
  const prolog = new Prolog();
  // After a module has been loaded, the first term of the next text is lost.
  const texts = files.map((file) => fs.readFileSync(file, "utf8"));
  texts.forEach((text, index) => prolog.consultText(index > 0 ? `lost.\n${text}` : text));
  for await (const line of readline.createInterface({ input: process.stdin })) {
    // An error that is not caught aborts the system.
    const goal = `findall(Text, catch(once((${line})), _, Text = "raised"), [First]).`;
    console.log(prolog.queryOnce(goal)?.bindings?.First ?? "failed");
  }
}

main(process.argv.slice(2));
