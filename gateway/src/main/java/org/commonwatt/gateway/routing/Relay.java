package org.commonwatt.gateway.routing;

import org.commonwatt.platform.clients.Connections;
import org.springframework.core.annotation.Order;
import org.commonwatt.platform.security.Bearers;
import org.springframework.stereotype.Component;
import jakarta.servlet.FilterChain;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.http.HttpHeaders;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.core.Ordered;
import org.commonwatt.platform.PlatformSettings;
import org.commonwatt.platform.problems.ProblemException;
import org.springframework.web.client.ResourceAccessException;
import org.commonwatt.platform.web.Routes;
import org.commonwatt.platform.Service;
import org.commonwatt.platform.security.ServiceTokens;
import jakarta.servlet.ServletException;
import java.util.Set;
import org.apache.coyote.BadRequestException;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.io.entity.InputStreamEntity;
import org.apache.hc.core5.http.message.BasicClassicHttpRequest;

/**
 * Streams a request to its service and the answer back. The caller's own token goes with it, and the service checks that.
 *
 * <p>It is a filter because a poll would otherwise spend as long in the gateway's Spring MVC as in its service's.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 300)
class Relay extends OncePerRequestFilter {
    private static final List<String> PASSED_ON = List.of(HttpHeaders.AUTHORIZATION, HttpHeaders.CONTENT_TYPE, HttpHeaders.ACCEPT, HttpHeaders.IF_NONE_MATCH);
    private static final Set<String> OF_ONE_HOP = Set.of("connection", "keep-alive", "transfer-encoding", "date");

    private final CloseableHttpClient http;
    private final Connections connections;
    private final Bearers bearers;
    private final PlatformSettings settings;

    Relay(CloseableHttpClient http, Connections connections, Bearers bearers, PlatformSettings settings) {
        this.http = http; this.connections = connections; this.bearers = bearers; this.settings = settings;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain) throws ServletException, IOException {
        Service service = Routing.serviceOf(request.getServletPath());
        if (service == Service.GATEWAY || !mayPass(request)) {
            chain.doFilter(request, response);
            return;
        }
        request.setAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE, service.id());
        try {
            http.execute(onward(request, service), connections.contextFor(request.getMethod(), request.getServletPath()), answer -> copy(answer, response));
        } catch (BadRequestException e) {
            throw new ProblemException(HttpStatus.BAD_REQUEST, "bad-request", "The request was cut short; send it again.");
        } catch (IOException e) {
            throw new ResourceAccessException(service.id(), e);
        }
    }

    /** What may not pass goes on to the gateway's own guard, which refuses it. A body is taken only from a known sender. */
    private boolean mayPass(HttpServletRequest request) {
        return Bearers.secretOf(request).filter(secret -> !ServiceTokens.looksLikeOne(secret)).filter(secret -> Routes.isRead(request) || bearers.of(secret).isPresent()).isPresent();
    }

    private ClassicHttpRequest onward(HttpServletRequest request, Service service) throws IOException {
        String query = request.getQueryString();
        ClassicHttpRequest onward = new BasicClassicHttpRequest(request.getMethod(), HttpHost.create(settings.urlOf(service)), request.getRequestURI() + (query == null ? "" : "?" + query));
        for (String name : PASSED_ON) {
            if (request.getHeader(name) != null) { onward.setHeader(name, request.getHeader(name)); }
        }
        if (!Routes.isRead(request) && (request.getContentLengthLong() > 0 || request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null)) {
            onward.setEntity(new InputStreamEntity(request.getInputStream(), request.getContentLengthLong(), null));
        }
        return onward;
    }

    private static long copy(ClassicHttpResponse answer, HttpServletResponse response) throws IOException {
        response.setStatus(answer.getCode());
        for (Header header : answer.getHeaders()) {
            if (!OF_ONE_HOP.contains(header.getName().toLowerCase(Locale.ROOT))) { response.addHeader(header.getName(), header.getValue()); }
        }
        HttpEntity body = answer.getEntity();
        return body == null ? 0 : body.getContent().transferTo(response.getOutputStream());
    }
}
