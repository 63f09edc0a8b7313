package dev.holly.lsp;

import dev.holly.syntax.TextEdit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Makes workspace edits that cannot land on a later version than they were made for. */
record WorkspaceEdits(ClientAbilities client, Workspace workspace) {
  /** With versions in the edit, the client checks that. Otherwise a stale edit is not sent. */
  WorkspaceEdit of(Map<Snapshot, List<TextEdit>> edits) {
    boolean versioned = client.has("workspace.workspaceEdit.documentChanges");
    Map<String, List<org.eclipse.lsp4j.TextEdit>> changes = new LinkedHashMap<>();
    List<Either<TextDocumentEdit, ResourceOperation>> documents = new ArrayList<>();
    edits.forEach(
        (snapshot, own) -> {
          if (!versioned) {
            checkCurrent(snapshot.uri(), snapshot.version());
          }
          List<org.eclipse.lsp4j.TextEdit> converted =
              own.stream().map(edit -> Positions.edit(snapshot.document().text(), edit)).toList();
          changes.put(snapshot.uri(), converted);
          documents.add(
              Either.forLeft(
                  new TextDocumentEdit(
                      new VersionedTextDocumentIdentifier(snapshot.uri(), snapshot.version()),
                      converted.stream()
                          .map(Either::<org.eclipse.lsp4j.TextEdit, SnippetTextEdit>forLeft)
                          .toList())));
        });
    return versioned ? new WorkspaceEdit(documents) : new WorkspaceEdit(changes);
  }

  void checkCurrent(String uri, int version) {
    if (workspace.snapshot(uri).version() != version) {
      throw Errors.of(ResponseErrorCode.ContentModified, uri + " has changed");
    }
  }
}
