package dev.holly.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import dev.holly.refactor.PatternException;
import dev.holly.refactor.RefusedEditException;
import dev.holly.syntax.TextEdit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The commands of {@code workspace/executeCommand}. */
record Commands(Workspace workspace, WorkspaceEdits edits, Endpoint editor) {
  static final String REWRITE = "holly.rewrite";

  /** Applies a quick fix for a client without code actions: an edit, its file and its version. */
  static final String APPLY = "holly.applyFix";

  /** Takes the snapshots now, and returns the work. */
  Session.Work prepare(ExecuteCommandParams params) {
    List<JsonElement> arguments =
        Objects.requireNonNullElse(params.getArguments(), List.of()).stream()
            .map(argument -> argument instanceof JsonElement json ? json : JsonNull.INSTANCE)
            .toList();
    if (params.getCommand().equals(APPLY) && arguments.size() == 3) {
      edits.checkCurrent(arguments.get(1).getAsString(), arguments.get(2).getAsInt());
      apply(arguments.get(0));
      return cancelled -> null;
    }
    if (!params.getCommand().equals(REWRITE) || arguments.size() != 1) {
      throw new IllegalArgumentException(
          "expected the command "
              + REWRITE
              + " with one argument, {pattern, template, uri?, apply?}");
    }
    JsonElement options = arguments.get(0);
    String pattern = required(options, "pattern");
    String template = required(options, "template");
    List<Snapshot> snapshots =
        ClientAbilities.textAt(options, "uri")
            .map(uri -> List.of(workspace.snapshot(uri)))
            .orElseGet(workspace::snapshots);
    return cancelled -> {
      WorkspaceEdit edit = edits.of(rewrite(snapshots, pattern, template, cancelled));
      if (ClientAbilities.textAt(options, "apply").equals(Optional.of("true"))) {
        apply(edit);
      }
      return edit;
    };
  }

  private static String required(JsonElement options, String name) {
    return ClientAbilities.textAt(options, name)
        .orElseThrow(() -> new IllegalArgumentException("the " + name + " is missing"));
  }

  /** Passes over the files of languages in which the code does not parse, unless that is all. */
  private static Map<Snapshot, List<TextEdit>> rewrite(
      List<Snapshot> snapshots, String pattern, String template, BooleanSupplier cancelled) {
    Map<Snapshot, List<TextEdit>> changes = new LinkedHashMap<>();
    List<PatternException> faults = new ArrayList<>();
    for (Snapshot snapshot : snapshots) {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      try {
        changes.put(snapshot, snapshot.rewrite(pattern, template));
      } catch (PatternException e) {
        faults.add(e);
      } catch (RefusedEditException e) {
        throw Errors.of(ResponseErrorCode.RequestFailed, snapshot.uri() + ":" + e.getMessage());
      }
    }
    changes.values().removeIf(List::isEmpty);
    if (!faults.isEmpty() && faults.size() == snapshots.size()) {
      throw faults.get(0);
    }
    return changes;
  }

  private void apply(Object edit) {
    if (!edits.client().has("workspace.applyEdit")) {
      throw Errors.of(ResponseErrorCode.RequestFailed, "this client does not apply edits");
    }
    // Whether the user accepts the edit is the client's affair.
    var unused = editor.request("workspace/applyEdit", Map.of("edit", edit));
  }
}
