// The language server: keeps the client's documents and settings, publishes diagnostics, and answers requests.

import { abridge } from "@mipskit/diagnostics";
import { type AnalysisOptions, Project, type Refusal } from "@mipskit/language";
import {
  type ClientCapabilities,
  type Connection,
  DidChangeConfigurationNotification,
  ErrorCodes,
  type InitializeParams,
  type InitializeResult,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
  TextDocumentSyncKind,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import manifest from "../../../../package.json" with { type: "json" };
import { ClientFiles, filePathOf } from "./files.ts";
import { Presenter } from "./presenter.ts";
import { Publisher } from "./publisher.ts";
import { readSettings, SECTION } from "./settings.ts";

function unlessRefused<Answer extends object>(answer: Answer | Refusal): Answer {
  if ("problem" in answer) throw new ResponseError(LSPErrorCodes.RequestFailed, answer.problem);
  return answer;
}

export class Server {
  private readonly files = new ClientFiles();
  private readonly publisher: Publisher;
  private client: ClientCapabilities = {};
  private presenter = new Presenter(this.files, undefined);
  /** From `initializationOptions`. The client's configuration is laid over them. */
  private initial: AnalysisOptions = {};
  private project = new Project(this.files, {});

  constructor(private readonly connection: Connection) {
    this.publisher = new Publisher(connection, this.files.documents, (path) =>
      this.project.problemsIn(path).map((problem) => this.presenter.diagnostic(problem)),
    );
  }

  listen(): void {
    const { connection } = this;
    connection.onInitialize((params) => this.initialize(params));
    connection.onShutdown(() => this.publisher.flush());
    this.followSettings();
    this.followDocuments();
    this.answerAboutText();
    this.answerAboutNames();
    connection.listen();
  }

  private initialize({
    capabilities,
    workspaceFolders,
    rootUri,
    initializationOptions,
  }: InitializeParams): InitializeResult {
    const { files } = this;
    files.root = filePathOf(workspaceFolders?.[0]?.uri ?? rootUri ?? "") ?? files.root;
    this.client = capabilities;
    this.presenter = new Presenter(files, capabilities.textDocument);
    this.initial = this.configure(initializationOptions) ?? {};
    return {
      serverInfo: { name: manifest.name, version: manifest.version },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        hoverProvider: true,
        completionProvider: { triggerCharacters: ["$", ".", "%", "\\", '"', "/"] },
        signatureHelpProvider: { triggerCharacters: [" ", ",", "("] },
        definitionProvider: true,
        referencesProvider: true,
        renameProvider: capabilities.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
        documentSymbolProvider: true,
      },
    };
  }

  /** Bad settings are reported, and count as none. */
  private configure(given: unknown): AnalysisOptions | undefined {
    const read = readSettings(given, this.files.root);
    const settings = "problem" in read ? undefined : read;
    if ("problem" in read) {
      const message = `ignored the settings, because of ${read.problem}`;
      this.connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
    }
    this.project = new Project(this.files, { home: this.files.root, ...this.initial, ...settings });
    this.publisher.schedule();
    return settings;
  }

  private followSettings(): void {
    const { connection } = this;
    const ask = async (): Promise<void> => {
      if (this.client.workspace?.configuration) this.configure(await connection.workspace.getConfiguration(SECTION));
    };
    connection.onInitialized(async () => {
      const mustRegister = this.client.workspace?.didChangeConfiguration?.dynamicRegistration;
      await Promise.all([ask(), mustRegister && connection.client.register(DidChangeConfigurationNotification.type)]);
    });
    // Some clients send the settings, and others only say that it is time to ask.
    connection.onDidChangeConfiguration(async ({ settings }) => {
      if (this.client.workspace?.configuration && !settings?.[SECTION]) await ask();
      else this.configure(settings);
    });
  }

  private followDocuments(): void {
    const { connection, files, publisher } = this;
    connection.onDidOpenTextDocument(({ textDocument: { uri, languageId, version, text } }) => {
      files.documents.set(files.pathOf(uri), TextDocument.create(uri, languageId, version, text));
      publisher.publish(files.pathOf(uri));
      publisher.schedule();
    });
    connection.onDidChangeTextDocument(({ textDocument, contentChanges }) => {
      const { file, document } = this.opened(textDocument);
      TextDocument.update(document, contentChanges, textDocument.version);
      publisher.schedule(file);
    });
    connection.onDidCloseTextDocument(({ textDocument }) => {
      const { file, document } = this.opened(textDocument);
      files.documents.delete(file);
      publisher.clear(document);
      publisher.schedule();
    });
    connection.onDidSaveTextDocument(() => publisher.schedule());
    connection.onDidChangeWatchedFiles(() => publisher.schedule());
  }

  private answerAboutText(): void {
    const { connection } = this;
    connection.onHover((params) => {
      const [file, offset] = this.placeOf(params);
      const hover = this.project.analysisOf(file).hover(file, offset);
      return hover && this.presenter.hover(hover);
    });
    connection.onCompletion((params) => {
      const [file, end] = this.placeOf(params);
      const found = this.project.analysisOf(file).complete(file, end);
      return found && this.presenter.completions(found.items, { file, start: found.start, end });
    });
    connection.onSignatureHelp((params) => {
      const [file, offset] = this.placeOf(params);
      const help = this.project.analysisOf(file).signatureHelp(file, offset);
      return help && this.presenter.signatureHelp(help);
    });
    connection.onDocumentSymbol(({ textDocument }) => {
      const { file } = this.opened(textDocument);
      return this.presenter.symbols(this.project.analysisOf(file).symbols(file));
    });
  }

  private answerAboutNames(): void {
    const { connection, files } = this;
    connection.onDefinition((params) => {
      const [file, offset] = this.placeOf(params);
      const span = this.project.analysisOf(file).definition(file, offset);
      return span && files.locate(span);
    });
    connection.onReferences((params) =>
      this.project
        .references(...this.placeOf(params))
        .filter(({ isDefinition }) => !isDefinition || params.context?.includeDeclaration !== false)
        .map((span) => files.locate(span)),
    );
    connection.onPrepareRename((params) => {
      const [file, offset] = this.placeOf(params);
      return this.presenter.range(unlessRefused(this.project.analysisOf(file).prepareRename(file, offset)));
    });
    connection.onRenameRequest((params) => {
      const spans = unlessRefused(this.project.rename(...this.placeOf(params), params.newName));
      return this.presenter.replacement(spans, params.newName);
    });
  }

  private opened({ uri }: TextDocumentIdentifier): { file: string; document: TextDocument } {
    const file = this.files.pathOf(uri);
    const document = this.files.documents.get(file);
    if (!document) throw new ResponseError(ErrorCodes.InvalidParams, `${abridge(uri, 200)} is not open`);
    return { file, document };
  }

  /** A character past the end of its line is at that end, as the protocol has it. */
  private placeOf({ textDocument, position }: TextDocumentPositionParams): [file: string, offset: number] {
    const { file, document } = this.opened(textDocument);
    if (position.line >= document.lineCount)
      throw new ResponseError(ErrorCodes.InvalidParams, `line ${position.line} is past the end of the document`);
    return [file, document.offsetAt(position)];
  }
}
