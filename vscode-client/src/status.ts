import * as vscode from "vscode";

/** The server's `yaccls/status`. */
export interface Status {
  uri: string;
  version: number;
  dialect: string;
  isCurrent: boolean;
  conflicts: number;
  unaccepted: number;
}

/** The conflict count of the active grammar. */
export class StatusItem implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem("conflicts", vscode.StatusBarAlignment.Left);
  private readonly known = new Map<string, Status>();
  private server: "starting" | "stopped" = "starting";
  private readonly listeners = [
    vscode.window.onDidChangeActiveTextEditor(() => {
      this.draw();
    }),
    vscode.workspace.onDidCloseTextDocument((document) => this.known.delete(document.uri.toString())),
  ];

  reset(server: "starting" | "stopped"): void {
    this.server = server;
    this.known.clear();
    this.draw();
  }

  update(status: Status): void {
    this.known.set(status.uri, status);
    this.draw();
  }

  private draw(): void {
    const document = vscode.window.activeTextEditor?.document;
    if (document?.languageId !== "yacc") {
      this.item.hide();
      return;
    }
    const status = this.known.get(document.uri.toString());
    this.item.name = "yaccls";
    this.item.command = status?.isCurrent
      ? "yaccls.explore"
      : status
        ? "workbench.actions.view.problems"
        : "yaccls.showLog";
    this.item.text = status
      ? label(status)
      : this.server === "starting"
        ? "$(loading~spin) yaccls"
        : "$(error) yaccls stopped";
    this.item.tooltip =
      status && `Read as ${status.dialect}. Click to see ${status.isCurrent ? "the conflicts" : "why"}.`;
    this.item.show();
  }

  dispose(): void {
    vscode.Disposable.from(this.item, ...this.listeners).dispose();
  }
}

function label({ isCurrent, conflicts, unaccepted }: Status): string {
  if (!isCurrent) {
    return "$(circle-slash) Conflicts unknown";
  }
  const count = conflicts === 0 ? "No conflicts" : `${String(conflicts)} conflict${conflicts === 1 ? "" : "s"}`;
  const accepted = conflicts - unaccepted;
  return `$(${unaccepted > 0 ? "warning" : "check"}) ${count}${accepted > 0 ? `, ${unaccepted > 0 ? `${String(accepted)} ` : ""}accepted` : ""}`;
}
