// Starts `poterm lsp` for Prolog documents. Every feature is the server's.
"use strict";

const os = require("node:os");
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;
// Restarts wait for one another, so that two servers never run at once.
let turn = Promise.resolve();

function program(settings) {
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? ".";
  return (settings.get("path") || "poterm")
    .replace(/^~(?=[\\/])/, () => os.homedir())
    .replace("${workspaceFolder}", () => folder);
}

async function start() {
  const settings = vscode.workspace.getConfiguration("poterm");
  const command = program(settings);
  const server = { command, args: ["lsp", ...(settings.get("arguments") ?? [])] };
  const documentSelector = ["file", "untitled"].map((scheme) => ({ scheme, language: "prolog" }));
  client = new LanguageClient("poterm", "poterm", server, { documentSelector });
  try {
    await client.start();
  } catch {
    client = undefined;
    vscode.window.showErrorMessage(`Cannot start "${command}". Install poterm, or set poterm.path.`);
  }
}

async function stop() {
  const running = client;
  client = undefined;
  // A server that has crashed cannot be stopped, and need not be.
  await running?.dispose().catch(() => {});
}

function restart() {
  turn = turn.then(stop).then(start);
  return turn;
}

exports.activate = (context) => {
  context.subscriptions.push(
    vscode.commands.registerCommand("poterm.restart", restart),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("poterm") && restart()),
  );
  return restart();
};

exports.deactivate = () => turn.then(stop);
