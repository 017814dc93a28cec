package org.commonwatt.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.commonwatt.contracts.Json;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.Problem;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.springframework.util.AntPathMatcher;

/** A loopback server that answers the calls which a service makes to its neighbours. */
public final class FakeServices implements Closeable {

    /** One call. The variables are those of the route's path. */
    public record Call(Map<String, String> variables, HttpExchange exchange) {

        public String get(String variable) {
            return variables.get(variable);
        }

        public <T> T body(Class<T> type) {
            return Json.LENIENT.readValue(exchange.getRequestBody(), type);
        }
    }

    /** Returns what is to be sent as JSON, or throws a {@link ProblemException}. */
    public interface Handler {
        Object answer(Call call) throws Exception;
    }

    private final AntPathMatcher templates = new AntPathMatcher();
    private final Map<String, Handler> routes = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;

    public FakeServices() {
        // Without this, each answer waits 40 ms for the acknowledgement of its headers.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::serve);
        server.setExecutor(threads);
        server.start();
    }

    public URI url() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort());
    }

    /** For any method on a path such as {@code /internal/communities/{community}/roster}. It replaces an earlier one. */
    public void on(String path, Handler handler) {
        routes.put(path, handler);
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void serve(HttpExchange exchange) throws IOException {
        Object answer = answer(exchange);
        byte[] body = Json.LENIENT.writeValueAsBytes(answer);
        exchange.getResponseHeaders()
                .set("Content-Type", answer instanceof Problem ? "application/problem+json" : "application/json");
        exchange.sendResponseHeaders(answer instanceof Problem problem ? problem.status() : 200, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }

    private Object answer(HttpExchange exchange) {
        String path = exchange.getRequestURI().getPath();
        try {
            String route = routes.keySet().stream()
                    .filter(template -> templates.match(template, path))
                    .min(templates.getPatternComparator(path))
                    .orElseThrow();
            return routes.get(route).answer(new Call(templates.extractUriTemplateVariables(route, path), exchange));
        } catch (ProblemException e) {
            return e.problem();
        } catch (Exception e) {
            // A 4xx, since the service passes that on to the test. It would take a 5xx for an outage.
            return Problem.of(ProblemCode.BAD_REQUEST, Message.verbatim("The fake failed at " + path + ": " + e));
        }
    }
}
