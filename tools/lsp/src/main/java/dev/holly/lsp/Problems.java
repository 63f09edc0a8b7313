package dev.holly.lsp;

import dev.holly.syntax.Diagnostic;
import dev.holly.syntax.SourceText;
import dev.holly.syntax.TextRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Diagnostics and their quick fixes, in the protocol's terms. */
final class Problems {
  private final ClientAbilities client;
  private final boolean related;
  private final boolean versions;

  Problems(ClientAbilities client) {
    this.client = client;
    this.related = client.has("textDocument.publishDiagnostics.relatedInformation");
    this.versions = client.has("textDocument.publishDiagnostics.versionSupport");
  }

  PublishDiagnosticsParams published(Snapshot snapshot) {
    return new PublishDiagnosticsParams(
        snapshot.uri(),
        snapshot.document().diagnostics().stream()
            .map(found -> diagnostic(snapshot, found))
            .toList(),
        versions ? snapshot.version() : null);
  }

  /** Stands in for the diagnostics of a file whose parser has failed. */
  static PublishDiagnosticsParams failed(String uri, String reason) {
    Range start = Positions.range(SourceText.of(""), new TextRange(0, 0));
    return new PublishDiagnosticsParams(
        uri,
        List.of(
            new org.eclipse.lsp4j.Diagnostic(
                start, reason, DiagnosticSeverity.Error, "holly", "parser-failed")));
  }

  private org.eclipse.lsp4j.Diagnostic diagnostic(Snapshot snapshot, Diagnostic found) {
    SourceText text = snapshot.document().text();
    var diagnostic =
        new org.eclipse.lsp4j.Diagnostic(
            Positions.range(text, found.range()),
            found.message(),
            found.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            "holly",
            found.code());
    if (related && !found.related().isEmpty()) {
      diagnostic.setRelatedInformation(
          found.related().stream()
              .map(
                  place ->
                      new DiagnosticRelatedInformation(
                          new Location(snapshot.uri(), Positions.range(text, place.range())),
                          place.message()))
              .toList());
    }
    return diagnostic;
  }

  /** Returns code actions, or commands for a client that knows no others. */
  List<Object> quickFixes(Snapshot snapshot, CodeActionParams params, WorkspaceEdits edits) {
    List<String> only = params.getContext().getOnly();
    List<Object> actions = new ArrayList<>();
    if (only != null
        && !only.contains(CodeActionKind.QuickFix)
        && !only.contains(CodeActionKind.Empty)) {
      return actions;
    }
    for (Diagnostic found :
        snapshot.diagnosticsNear(Positions.range(snapshot.document().text(), params.getRange()))) {
      for (Diagnostic.Fix fix : found.fixes()) {
        WorkspaceEdit edit = edits.of(Map.of(snapshot, List.of(fix.edit())));
        if (client.has("textDocument.codeAction.codeActionLiteralSupport")) {
          CodeAction action = new CodeAction(fix.title());
          action.setKind(CodeActionKind.QuickFix);
          action.setDiagnostics(List.of(diagnostic(snapshot, found)));
          action.setEdit(edit);
          action.setIsPreferred(
              client.has("textDocument.codeAction.isPreferredSupport")
                  ? fix.equals(found.fixes().get(0))
                  : null);
          actions.add(action);
        } else {
          actions.add(
              new Command(
                  fix.title(), Commands.APPLY, List.of(edit, snapshot.uri(), snapshot.version())));
        }
      }
    }
    return actions;
  }
}
