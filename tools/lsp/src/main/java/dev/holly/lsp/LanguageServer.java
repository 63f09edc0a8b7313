package dev.holly.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.jspecify.annotations.Nullable;

/** Serves a {@link Workspace} to one client over the Language Server Protocol. */
public final class LanguageServer {
  private final MessageJsonHandler json;
  private final StreamMessageConsumer writer;
  private final Dispatcher dispatcher;
  private final RemoteEndpoint remote;
  private final ReflectiveMessageValidator validator = new ReflectiveMessageValidator();

  private LanguageServer(Workspace workspace, OutputStream out) {
    Map<String, JsonRpcMethod> methods = new HashMap<>();
    methods.put("initialize", JsonRpcMethod.request("initialize", Object.class, JsonElement.class));
    for (Session.Method<?> method : Session.METHODS) {
      methods.put(
          method.name(), JsonRpcMethod.request(method.name(), Object.class, method.parameters()));
    }
    AtomicReference<Endpoint> editor = new AtomicReference<>();
    this.json = new MessageJsonHandler(methods);
    this.writer = new StreamMessageConsumer(out, json);
    this.dispatcher = new Dispatcher(workspace, editor::get);
    this.remote = new RemoteEndpoint(writer, dispatcher, Errors::reply);
    remote.setJsonHandler(json);
    editor.set(remote);
  }

  /**
   * Serves until the client sends {@code exit} or the input ends. Nothing but the protocol may be
   * written to the output meanwhile.
   *
   * @return the status to exit with: 0 if the client sent {@code shutdown} first, and otherwise 1
   */
  public static int serve(Workspace workspace, InputStream in, OutputStream out)
      throws IOException {
    return new LanguageServer(workspace, out).run(new Frames(in));
  }

  private int run(Frames frames) throws IOException {
    try {
      for (String body = frames.next();
          body != null;
          body = dispatcher.exited ? null : frames.next()) {
        handle(body);
      }
    } catch (JsonRpcException outputClosed) {
      // The client has gone.
    } finally {
      dispatcher.finish();
    }
    return dispatcher.shutDown ? 0 : 1;
  }

  private void handle(String body) {
    Message message = null;
    try {
      message = Objects.requireNonNull(json.parseMessage(body), "the message is empty");
      // Capabilities are read leniently, and are no part of what the validator knows.
      if (!(message instanceof ResponseMessage
          || message instanceof RequestMessage request
              && "initialize".equals(request.getMethod()))) {
        validator.consume(message);
      }
    } catch (RuntimeException | StackOverflowError e) {
      reject(
          body,
          e instanceof MessageIssueException issues ? issues.getRpcMessage() : message,
          String.valueOf(e.getMessage()));
      return;
    }
    remote.consume(message);
  }

  private void reject(String body, @Nullable Message message, String reason) {
    ResponseMessage reply = new ResponseMessage();
    ResponseErrorCode code = ResponseErrorCode.InvalidRequest;
    if (!isJson(body)) {
      code = ResponseErrorCode.ParseError;
    } else if (message instanceof NotificationMessage notification
        && notification.getMethod() != null) {
      dispatcher.complain(notification.getMethod() + ": " + reason);
      return;
    } else if (message instanceof RequestMessage request && request.getMethod() != null) {
      code = ResponseErrorCode.InvalidParams;
    }
    reply.setRawId(message instanceof RequestMessage request ? request.getRawId() : null);
    reply.setError(
        new ResponseError(code, reason.lines().findFirst().orElse("malformed message"), null));
    writer.consume(reply);
  }

  private static boolean isJson(String body) {
    try {
      return !body.isBlank() && new Gson().getAdapter(JsonElement.class).fromJson(body) != null;
    } catch (IOException | RuntimeException | StackOverflowError e) {
      return false;
    }
  }
}
