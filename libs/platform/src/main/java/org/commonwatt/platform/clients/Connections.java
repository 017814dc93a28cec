package org.commonwatt.platform.clients;

import java.io.InterruptedIOException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.DefaultHttpRequestRetryStrategy;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.ManagedHttpClientConnectionFactory;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.protocol.HttpClientContext;
import org.apache.hc.core5.http.impl.io.MonitoringResponseOutOfOrderStrategy;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;
import org.commonwatt.platform.PlatformSettings;
import org.commonwatt.platform.RequestId;
import org.commonwatt.platform.Service;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.client.HttpComponentsClientHttpRequestFactory;

/** How every call from one service to another is made, the gateway's included: with time-outs, and a few retries where those are safe. */
@Configuration(proxyBeanMethods = false)
public class Connections {
    private static final Timeout CONNECT = Timeout.ofSeconds(2);
    private static final int RETRIES = 2;

    /** Fewer than the server has threads, so that one slow service leaves some for the others. */
    private static final int CALLS_AT_ONCE = 320;

    /** A file is stored before its upload is answered. */
    private static final int UPLOAD_TIMEOUTS = 20;

    /** How often a long upload looks whether the service has refused it already. */
    private static final int LOOK_EVERY_BYTES = 4 << 20;

    private final Duration timeout;

    Connections(PlatformSettings settings) {
        timeout = settings.timeout();
    }

    /** How long such a call may stay silent. */
    public Duration timeoutOf(String method, String path) {
        return method.equals("POST") && path.endsWith("imports") ? timeout.multipliedBy(UPLOAD_TIMEOUTS) : timeout;
    }

    public HttpClientContext contextFor(String method, String path) {
        HttpClientContext context = HttpClientContext.create();
        context.setRequestConfig(waiting(timeoutOf(method, path)));
        return context;
    }

    @Bean
    HttpComponentsClientHttpRequestFactory requests(CloseableHttpClient http) {
        HttpComponentsClientHttpRequestFactory requests = new HttpComponentsClientHttpRequestFactory(http);
        requests.setHttpContextFactory((method, uri) -> contextFor(method.name(), uri.getPath()));
        return requests;
    }

    @Bean
    CloseableHttpClient http() {
        return HttpClients.custom()
                .setConnectionManager(PoolingHttpClientConnectionManagerBuilder.create()
                        .setConnectionFactory(ManagedHttpClientConnectionFactory.builder()
                                .responseOutOfOrderStrategy(new MonitoringResponseOutOfOrderStrategy(LOOK_EVERY_BYTES))
                                .build())
                        .setMaxConnPerRoute(CALLS_AT_ONCE)
                        .setMaxConnTotal(CALLS_AT_ONCE * Service.BEHIND_GATEWAY.size())
                        .setDefaultConnectionConfig(ConnectionConfig.custom()
                                .setConnectTimeout(CONNECT)
                                .setValidateAfterInactivity(TimeValue.ofSeconds(1))
                                // Balancers choose a replica for each connection, so new replicas get none of
                                // an old one's calls.
                                .setTimeToLive(TimeValue.ofSeconds(30))
                                .build())
                        .build())
                .setRetryStrategy(new Retries())
                .addRequestInterceptorLast((request, body, context) -> {
                    if (RequestId.current() != null) {
                        request.setHeader(RequestId.HEADER, RequestId.current());
                    }
                })
                .disableAuthCaching()
                .disableConnectionState()
                .disableContentCompression()
                .disableCookieManagement()
                .disableDefaultUserAgent()
                .disableRedirectHandling()
                .build();
    }

    private static RequestConfig waiting(Duration timeout) {
        return RequestConfig.custom()
                .setConnectionRequestTimeout(CONNECT)
                .setResponseTimeout(Timeout.of(timeout))
                .setAuthenticationEnabled(false)
                .setProtocolUpgradeEnabled(false)
                .build();
    }

    /** An idempotent call that found no replica, or lost it, is made again. One that timed out or was answered is not. */
    private static final class Retries extends DefaultHttpRequestRetryStrategy {
        Retries() {
            super(
                    RETRIES,
                    TimeValue.ZERO_MILLISECONDS,
                    List.of(InterruptedIOException.class, UnknownHostException.class),
                    List.of());
        }
    }
}
