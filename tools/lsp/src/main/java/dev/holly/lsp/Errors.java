package dev.holly.lsp;

import java.util.concurrent.CompletionException;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Turns what went wrong into the protocol's errors, with no stack trace. */
final class Errors {
  private Errors() {}

  static ResponseErrorException of(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }

  static ResponseError reply(Throwable failure) {
    if (failure instanceof CompletionException && failure.getCause() != null) {
      return reply(failure.getCause());
    }
    if (failure instanceof ResponseErrorException known) {
      return known.getResponseError();
    }
    boolean asked = failure instanceof IllegalArgumentException;
    boolean explained =
        (asked || failure instanceof IllegalStateException) && failure.getMessage() != null;
    return new ResponseError(
        asked ? ResponseErrorCode.InvalidParams : ResponseErrorCode.InternalError,
        explained ? failure.getMessage() : failure.toString(),
        null);
  }
}
