// The extension against stand-ins for VS Code and its language client. The stand-in client runs
// the command that it is given, so POTERM must name a real binary.
"use strict";

const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const Module = require("node:module");
const path = require("node:path");
const { test } = require("node:test");

const poterm = path.resolve(process.env.POTERM ?? "../../target/debug/poterm");
const settings = { path: "${workspaceFolder}/" + path.basename(poterm), arguments: ["--strict"] };
const events = [];
let changed;

const framed = (message) => {
  const body = JSON.stringify({ jsonrpc: "2.0", ...message });
  return `Content-Length: ${body.length}\r\n\r\n${body}`;
};

class LanguageClient {
  constructor(_id, _name, server) {
    this.server = server;
  }
  async start() {
    const messages = [{ id: 1, method: "initialize", params: {} }, { id: 2, method: "shutdown" }, { method: "exit" }];
    const output = execFileSync(this.server.command, this.server.args, { input: messages.map(framed).join("") });
    assert.match(output.toString(), /"hoverProvider":true/);
    events.push(`started ${this.server.args.join(" ")}`);
  }
  async dispose() {
    events.push("stopped");
  }
}

const standIns = {
  "vscode-languageclient/node": { LanguageClient },
  vscode: {
    commands: { registerCommand: () => {} },
    window: { showErrorMessage: (message) => events.push(message) },
    workspace: {
      workspaceFolders: [{ uri: { fsPath: path.dirname(poterm) } }],
      getConfiguration: () => ({ get: (key) => settings[key] }),
      onDidChangeConfiguration: (listener) => (changed = listener),
    },
  },
};
const load = Module._load;
Module._load = (name, ...rest) => standIns[name] ?? load(name, ...rest);

test("the server starts as the settings say, and again when they change", async () => {
  const extension = require("./extension");
  await extension.activate({ subscriptions: [] });
  settings.path = "no-such-poterm";
  await changed({ affectsConfiguration: (section) => section === "poterm" });
  await extension.deactivate();
  assert.deepEqual(events, [
    "started lsp --strict",
    "stopped",
    'Cannot start "no-such-poterm". Install poterm, or set poterm.path.',
  ]);
});
