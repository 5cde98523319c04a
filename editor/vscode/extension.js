// Starts 'ortho lsp' and connects it to VS Code. Every service is the server's.
const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = async () => {
  const launcher = workspace.getConfiguration("ortho").get("command");
  // The launcher for Windows is a batch file, which only a shell can start.
  const shell = process.platform === "win32";
  const command = shell && launcher.includes(" ") ? `"${launcher}"` : launcher;
  client = new LanguageClient(
    "ortho",
    "Ortho",
    { command, args: ["lsp"], options: { shell } },
    {
      documentSelector: [
        { language: "ortho", scheme: "file" },
        { language: "ortho", scheme: "untitled" },
        { language: "ortho-project", scheme: "file" },
      ],
    },
  );
  await client.start();
};

exports.deactivate = () => client?.stop();
