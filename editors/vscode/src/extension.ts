// Starts `dojo lsp` for Hoon files, and shows the sources that are built into it.

import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

let client: LanguageClient | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const settings = vscode.workspace.getConfiguration("dojo");
  const kernel = settings.get<string>("kernel", "");
  const started = new LanguageClient(
    "dojo",
    { command: settings.get("path", "dojo"), args: ["lsp"] },
    {
      documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "hoon" })),
      initializationOptions: { with: settings.get<string[]>("with", []), kernel: kernel || null },
    },
  );
  client = started;
  context.subscriptions.push(
    vscode.languages.setLanguageConfiguration("hoon", {
      comments: { lineComment: "::" },
      wordPattern: /[a-z][a-z0-9-]*/,
    }),
    vscode.workspace.registerTextDocumentContentProvider("dojo", {
      async provideTextDocumentContent(uri) {
        const method = "workspace/textDocumentContent";
        return (await started.sendRequest<{ text: string }>(method, { uri: uri.toString() })).text;
      },
    }),
  );
  await started.start();
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
