package org.commonwatt.systemtests.stored;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commonwatt.contracts.Json;
import org.commonwatt.launcher.Services;
import org.commonwatt.platform.Service;
import org.commonwatt.platform.jobs.JobHandler;
import org.commonwatt.testing.Api;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.JsonNode;

/** Finds, in today's code, the types that JSON in the database is read into. */
final class StoredTypes {
    private static final String SUBTYPES = JsonSubTypes.class.getName();

    /** The polymorphic types, the job handlers, and the household signal. */
    private static final List<Class<?>> FOUND = scan();

    private StoredTypes() {}

    record Subtype(Class<?> base, String name) {
        @Override
        public String toString() {
            return base.getSimpleName() + " " + name;
        }
    }

    /** Of all polymorphic types, since each is stored: as a setting, or in a job's input. */
    static List<Subtype> subtypes() {
        return FOUND.stream()
                .filter(type -> type.isAnnotationPresent(JsonSubTypes.class))
                .flatMap(
                        base -> Stream.of(base.getAnnotation(JsonSubTypes.class).value())
                                .map(subtype -> new Subtype(base, subtype.name())))
                .toList();
    }

    /** By the kind of job. */
    static Map<String, Class<?>> jobInputs(Services services) {
        Map<String, Class<?>> inputs = new TreeMap<>();
        for (Class<?> type : FOUND) {
            if (JobHandler.class.isAssignableFrom(type)) {
                Service service =
                        Service.valueOf(type.getName().split("\\.", -1)[2].toUpperCase(Locale.ROOT));
                JobHandler<?> handler = (JobHandler<?>) services.bean(service, type);
                inputs.put(handler.kind(), handler.inputType());
            }
        }
        return inputs;
    }

    static Class<?> householdSignal() {
        return FOUND.stream()
                .filter(type -> isHouseholdSignal(type.getName()))
                .findAny()
                .orElseThrow();
    }

    /** What is lost or changed when stored JSON is read into the type and written again. */
    static Stream<String> losses(JsonNode stored, Class<?> type) {
        Object read = Json.LENIENT.readValue(stored.toString(), type);
        return Answers.differences(Api.JSON.readTree(Json.LENIENT.writeValueAsString(read)), stored, type.getName());
    }

    private static boolean isHouseholdSignal(String className) {
        return className.matches("org\\.commonwatt\\.market\\..*[.$]Signal");
    }

    private static List<Class<?>> scan() {
        var scanner = new ClassPathScanningCandidateComponentProvider(false) {
            @Override
            protected boolean isCandidateComponent(AnnotatedBeanDefinition evenIfAbstract) {
                return true;
            }
        };
        scanner.addIncludeFilter((type, others) -> type.getAnnotationMetadata().hasAnnotation(SUBTYPES)
                || List.of(type.getClassMetadata().getInterfaceNames()).contains(JobHandler.class.getName())
                || isHouseholdSignal(type.getClassMetadata().getClassName()));
        return Stream.of("contracts", "platform", "metering", "market", "billing", "gateway")
                .flatMap(part -> scanner.findCandidateComponents("org.commonwatt." + part).stream())
                .<Class<?>>map(found -> ClassUtils.resolveClassName(found.getBeanClassName(), null))
                .toList();
    }
}
