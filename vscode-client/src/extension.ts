import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { findJava, JavaNotFound } from "./java";
import { serverArguments } from "./launch";

const JAVA_SETTING = "yaccls.java.home";

let client: LanguageClient | undefined;

/** Starts and stops run one after another, so that two servers never overlap. */
let pending = Promise.resolve();

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("yaccls", { log: true });
  const projectFiles = vscode.workspace.createFileSystemWatcher("**/.yaccls.json");

  async function start(): Promise<void> {
    const java = await findJava(vscode.workspace.getConfiguration().get(JAVA_SETTING, ""), process.env);
    const args = await serverArguments(java, context.asAbsolutePath("dist/yaccls.jar"), context.globalStorageUri.fsPath);
    client = new LanguageClient(
      "yaccls",
      "yaccls",
      { command: java, args },
      { documentSelector: [{ language: "yacc" }], outputChannel: log, synchronize: { fileEvents: projectFiles } },
    );
    await client.start();
  }

  function restart(): void {
    pending = pending
      .then(stop)
      .then(start)
      .catch((failure: unknown) => {
        log.error(String(failure));
        if (failure instanceof JavaNotFound) {
          void offerJava(failure.message);
        }
      });
  }

  context.subscriptions.push(
    log,
    projectFiles,
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration(JAVA_SETTING)) {
        restart();
      }
    }),
  );
  restart();
}

export function deactivate(): Promise<void> {
  return pending.then(stop);
}

async function stop(): Promise<void> {
  const running = client;
  client = undefined;
  if (running?.isRunning()) {
    await running.dispose();
  }
}

async function offerJava(message: string): Promise<void> {
  const choice = await vscode.window.showErrorMessage(message, "Get Java", "Open the Setting");
  if (choice === "Get Java") {
    await vscode.env.openExternal(vscode.Uri.parse("https://adoptium.net/"));
  } else if (choice !== undefined) {
    await vscode.commands.executeCommand("workbench.action.openSettings", JAVA_SETTING);
  }
}
