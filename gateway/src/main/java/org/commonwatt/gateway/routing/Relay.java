package org.commonwatt.gateway.routing;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.hc.client5.http.classic.methods.HttpUriRequestBase;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpEntity;
import org.commonwatt.platform.PlatformSettings;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.Service;
import org.commonwatt.platform.clients.Connections;
import org.commonwatt.platform.security.Bearers;
import org.commonwatt.platform.security.ServiceTokens;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.client.ResourceAccessException;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.HandlerMapping;

/**
 * Streams a request to its service and the answer back. The caller's own token goes with it, and the service checks that.
 *
 * <p>It is a filter because a poll would otherwise spend as long in the gateway's Spring MVC as in its service's.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 300)
class Relay extends OncePerRequestFilter {
    private static final List<String> PASSED_ON =
            List.of(HttpHeaders.AUTHORIZATION, HttpHeaders.CONTENT_TYPE, HttpHeaders.ACCEPT, HttpHeaders.IF_NONE_MATCH);
    private static final Set<String> OF_ONE_HOP = Set.of("connection", "keep-alive", "transfer-encoding", "date");

    private final Routing routing;
    private final CloseableHttpClient http;
    private final Connections connections;
    private final KeptAnswers kept;
    private final Bearers bearers;
    private final PlatformSettings settings;

    Relay(
            Routing routing,
            CloseableHttpClient http,
            Connections connections,
            KeptAnswers kept,
            Bearers bearers,
            PlatformSettings settings) {
        this.routing = routing;
        this.http = http;
        this.connections = connections;
        this.kept = kept;
        this.bearers = bearers;
        this.settings = settings;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Service service = routing.serviceOf(request.getServletPath());
        String secret = service == Service.GATEWAY ? null : secretThatMayPass(request);
        if (secret == null) {
            chain.doFilter(request, response);
            return;
        }
        request.setAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE, service.id());
        Optional<KeptAnswers.Occasion> occasion = kept.occasionOf(request, secret);
        KeptAnswers.Answer known = occasion.flatMap(kept::find).orElse(null);
        if (known != null) {
            write(known, request, response);
        } else {
            call(service, occasion.orElse(null), request, response);
        }
    }

    /** What may not pass goes on to the gateway's own guard, which refuses it. A body is taken only from a known sender. */
    private @Nullable String secretThatMayPass(HttpServletRequest request) {
        return Bearers.secretOf(request)
                .filter(secret -> !ServiceTokens.looksLikeOne(secret))
                .filter(secret -> Routes.isRead(request) || bearers.of(secret).isPresent())
                .orElse(null);
    }

    private void call(
            Service service,
            KeptAnswers.@Nullable Occasion occasion,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        ClassicHttpRequest onward = onward(request, service);
        if (occasion != null) {
            // Only a whole answer can be kept.
            onward.removeHeaders(HttpHeaders.IF_NONE_MATCH);
        }
        try {
            http.execute(
                    onward,
                    connections.contextFor(request.getMethod(), request.getServletPath()),
                    answer -> copy(answer, occasion, request, response));
        } catch (IOException e) {
            throw new ResourceAccessException(service.id(), e);
        }
    }

    private ClassicHttpRequest onward(HttpServletRequest request, Service service) throws IOException {
        String query = request.getQueryString();
        HttpUriRequestBase onward = new HttpUriRequestBase(request.getMethod(), settings.urlOf(service));
        onward.setPath(request.getRequestURI() + (query == null ? "" : "?" + query));
        for (String name : PASSED_ON) {
            if (request.getHeader(name) != null) {
                onward.setHeader(name, request.getHeader(name));
            }
        }
        if (!Routes.isRead(request)
                && (request.getContentLengthLong() > 0 || request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null)) {
            onward.setEntity(new WatchedBody(
                    request.getInputStream(),
                    request.getContentLengthLong(),
                    onward,
                    connections.timeoutOf(request.getMethod(), request.getServletPath())));
        }
        return onward;
    }

    /** Returns the status. */
    private int copy(
            ClassicHttpResponse answer,
            KeptAnswers.@Nullable Occasion occasion,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        HttpEntity entity = answer.getEntity();
        InputStream body = entity == null ? InputStream.nullInputStream() : entity.getContent();
        KeptAnswers.Answer start = new KeptAnswers.Answer(
                Stream.of(answer.getHeaders())
                        .filter(header -> !OF_ONE_HOP.contains(header.getName().toLowerCase(Locale.ROOT)))
                        .map(header -> Map.entry(header.getName(), header.getValue()))
                        .toList(),
                body.readNBytes(KeptAnswers.MAX_BODY_BYTES));
        if (occasion != null
                && answer.getCode() == HttpStatus.OK.value()
                && start.body().length < KeptAnswers.MAX_BODY_BYTES) {
            kept.keep(occasion, start);
        }
        response.setStatus(answer.getCode());
        if (write(start, request, response)) {
            body.transferTo(response.getOutputStream());
        }
        return answer.getCode();
    }

    /** Returns false if the caller has this answer already, and has been told so. */
    private static boolean write(KeptAnswers.Answer answer, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        answer.headers().forEach(header -> response.addHeader(header.getKey(), header.getValue()));
        String tag = response.getHeader(HttpHeaders.ETAG);
        if (tag != null && new ServletWebRequest(request, response).checkNotModified(tag)) {
            return false;
        }
        response.getOutputStream().write(answer.body());
        return true;
    }
}
