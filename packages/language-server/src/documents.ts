/** The entry point of the process that lints. It does not load the protocol's library. */
import { serve } from "@polyglint/host/live";
import { DocumentService, type DocumentSettings } from "./document-service.js";

export function serveDocuments(settings: DocumentSettings): void {
  serve(settings.distribution, (notify) => new DocumentService(settings, notify));
}
