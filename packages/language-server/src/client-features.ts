import type { ClientCapabilities } from "vscode-languageserver";

/** The optional parts of the protocol that a client takes. */
export interface ClientFeatures {
  markdown: boolean;
  /** A client without code action literals gets commands, if the server may send it their edits. */
  actions: "literals" | "commands" | "none";
  preferredActions: boolean;
  /** With the version, an editor can refuse an edit that was made for an earlier text. */
  versionedEdits: boolean;
  versionedDiagnostics: boolean;
}

/**
 * A client is held to what it says of hovers, code actions or diagnostics. If it says nothing at all of one, as scripts
 * that send empty capabilities do, it gets the full form.
 */
export function featuresOf({ textDocument, workspace }: ClientCapabilities): ClientFeatures {
  const { hover, codeAction, publishDiagnostics } = textDocument ?? {};
  const withoutLiterals = workspace?.applyEdit ? "commands" : "none";
  return {
    // The formats are listed in the order of preference.
    markdown: !hover || hover.contentFormat?.find((kind) => ["markdown", "plaintext"].includes(kind)) === "markdown",
    actions: !codeAction || codeAction.codeActionLiteralSupport ? "literals" : withoutLiterals,
    preferredActions: !codeAction || codeAction.isPreferredSupport === true,
    versionedEdits: workspace?.workspaceEdit?.documentChanges === true,
    versionedDiagnostics: !publishDiagnostics || publishDiagnostics.versionSupport === true,
  };
}
