package org.commonwatt.platform.web;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.commonwatt.contracts.Json;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.PathVariables;
import org.commonwatt.platform.TypedArgument;
import org.commonwatt.platform.clients.Communities;
import org.commonwatt.platform.uploads.IncomingFile;
import org.commonwatt.platform.uploads.Uploads;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.GenericConverter;
import org.springframework.format.FormatterRegistry;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {
    private final ObjectProvider<Communities> communities;

    WebConfiguration(ObjectProvider<Communities> communities) {
        this.communities = communities;
    }

    @Bean
    JsonMapperBuilderCustomizer strictJson() {
        return Json::configure;
    }

    /** {@code curl --data-binary} calls any file a form, which Tomcat would consume as parameters. */
    @Bean
    TomcatConnectorCustomizer bodiesAreNeverForms() {
        return connector -> connector.setParseBodyMethods("");
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new StrictRequests()).addPathPatterns("/api/**");
        registry.addInterceptor(new CommunityLanes()).addPathPatterns("/api/**");
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(new QueryRecords());
        resolvers.add(new TypedArgument<>(IncomingFile.class, Uploads::of));
        resolvers.add(new TypedArgument<>(
                Community.class,
                request -> communities
                        .getObject()
                        .require(requireNonNull(PathVariables.of(request).get("community")))));
    }

    @Override
    public void addFormatters(FormatterRegistry registry) {
        registry.addConverter(String.class, Moment.class, Moment::new);
        registry.addConverter(new EnumsByName());
    }

    /** Reads enums in a query as {@link Names} spells them. */
    private static final class EnumsByName implements GenericConverter {
        @Override
        public Set<ConvertiblePair> getConvertibleTypes() {
            return Set.of(new ConvertiblePair(String.class, Enum.class));
        }

        @Override
        public Object convert(@Nullable Object text, TypeDescriptor source, TypeDescriptor target) {
            return Stream.of(target.getType().getEnumConstants())
                    .filter(constant -> Names.of((Enum<?>) constant).equals(text))
                    .findFirst()
                    .orElseThrow(IllegalArgumentException::new);
        }
    }
}
