import * as path from "node:path";
import * as vscode from "vscode";
import type { Status } from "./status";

/** LSP's code for a request that an edit overtook. */
const CONTENT_MODIFIED = -32801;

/** An edit redraws the panel only after a pause, so that typing does not start a search at each key. */
const PAUSE_MS = 300;

type Execute = (command: string, argument: object) => Promise<unknown>;

type FromPage =
  | { isReady: true }
  | { request: number; command: string; fields: object }
  | { line: number; column: number; offersFixes: boolean };

/** Shows the server's page for one grammar, and passes its requests on. */
export class Panel implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;
  private uri = "";
  private route = "";
  private redraw: NodeJS.Timeout | undefined;

  constructor(private readonly execute: Execute) {}

  async open(route: string, named?: string): Promise<void> {
    const active = vscode.window.activeTextEditor?.document;
    const uri = named ?? (active?.languageId === "yacc" ? active.uri.toString() : this.uri);
    if (uri === "") {
      void vscode.window.showInformationMessage("Open a grammar first.");
      return;
    }
    const html = String(await this.execute("yaccls.page", {}));
    if (this.panel !== undefined && uri !== this.uri) {
      this.post({ changed: true, problem: "" });
    }
    [this.uri, this.route] = [uri, route];
    this.post({ route });
    this.panel ??= this.create(html);
    this.panel.title = `${path.posix.basename(vscode.Uri.parse(uri).path)} – yaccls`;
    this.panel.reveal();
  }

  private create(html: string): vscode.WebviewPanel {
    const options = {
      enableScripts: true,
      localResourceRoots: [],
      retainContextWhenHidden: true,
      enableFindWidget: true,
    };
    const panel = vscode.window.createWebviewPanel("yaccls", "yaccls", vscode.ViewColumn.Beside, options);
    panel.webview.onDidReceiveMessage((message: FromPage) => this.receive(message));
    panel.onDidDispose(() => {
      this.panel = undefined;
    });
    panel.webview.html = html;
    return panel;
  }

  update({ uri, isCurrent }: Status): void {
    if (uri === this.uri) {
      clearTimeout(this.redraw);
      const problem = isCurrent ? "" : "The grammar has errors. This is how it was before them.";
      this.redraw = setTimeout(() => {
        this.post({ changed: true, problem });
      }, PAUSE_MS);
    }
  }

  private async receive(message: FromPage): Promise<void> {
    if ("isReady" in message) {
      this.post({ route: this.route });
    } else if ("line" in message) {
      await this.reveal(new vscode.Position(message.line - 1, message.column - 1), message.offersFixes);
    } else {
      try {
        const command = message.command === "parse" ? "yaccls.parse" : "yaccls.part";
        this.post({ reply: message.request, value: await this.execute(command, { ...message.fields, uri: this.uri }) });
      } catch (failure) {
        // After an edit the page asks again.
        if (failure instanceof Error && !("code" in failure && failure.code === CONTENT_MODIFIED)) {
          this.post({ reply: message.request, error: failure.message });
        }
      }
    }
  }

  private async reveal(position: vscode.Position, offersFixes: boolean): Promise<void> {
    const shown = vscode.window.visibleTextEditors.find((editor) => editor.document.uri.toString() === this.uri);
    const options = {
      viewColumn: shown?.viewColumn ?? vscode.ViewColumn.One,
      selection: new vscode.Range(position, position),
    };
    await vscode.window.showTextDocument(vscode.Uri.parse(this.uri), options);
    if (offersFixes) {
      await vscode.commands.executeCommand("editor.action.quickFix");
    }
  }

  private post(message: object): void {
    void this.panel?.webview.postMessage(message);
  }

  dispose(): void {
    clearTimeout(this.redraw);
    this.panel?.dispose();
  }
}
