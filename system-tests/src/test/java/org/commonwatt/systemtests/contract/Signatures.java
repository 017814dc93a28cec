package org.commonwatt.systemtests.contract;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;

/**
 * The public and protected signatures of some classes, each with what it lets a user do. A type is listed with what it
 * inherits, so moving a member up to a supertype changes nothing.
 */
record Signatures(SortedMap<String, Set<Trait>> traits) {
    /** Each is something that a signature may gain and must not lose. */
    enum Trait {
        /** Otherwise protected. */
        PUBLIC,
        /** A type that users can extend or implement, a method that they can override, or a field that they can set. */
        OPEN,
        /** Not abstract. */
        CONCRETE,
        VARARGS
    }

    private static final String BEFORE_MEMBER = " # ";
    private static final String BEFORE_TRAITS = " |";
    private static final Set<String> OF_EVERY_OBJECT =
            Set.of("equals[class java.lang.Object]", "hashCode[]", "toString[]");

    /** Of the class files under a folder, or under the root of a jar. */
    static Signatures of(Path root, ClassLoader loader) throws IOException {
        Signatures signatures = new Signatures(new TreeMap<>());
        try (Stream<Path> files = Files.walk(root)) {
            files.map(file -> root.relativize(file).toString())
                    .filter(file -> file.endsWith(".class") && !file.endsWith("-info.class"))
                    .map(file -> file.replaceFirst("\\.class$", "").replaceAll("[/\\\\]", "."))
                    .map(name -> ClassUtils.resolveClassName(name, loader))
                    .filter(Signatures::isVisible)
                    .forEach(signatures::addType);
        }
        return signatures;
    }

    static Signatures parse(String listing) {
        return new Signatures(new TreeMap<>(listing.lines()
                .collect(toMap(
                        line -> line.substring(0, line.indexOf(BEFORE_TRAITS)),
                        line -> Set.copyOf(Stream.of(line.substring(line.indexOf(BEFORE_TRAITS))
                                        .split("\\W+"))
                                .filter(word -> !word.isEmpty())
                                .map(word -> Trait.valueOf(word.toUpperCase(Locale.ROOT)))
                                .toList())))));
    }

    /** One line for each signature. */
    String listing() {
        return traits.entrySet().stream()
                .map(entry -> entry.getValue().stream()
                        .sorted()
                        .map(trait -> " " + trait.name().toLowerCase(Locale.ROOT))
                        .collect(joining("", entry.getKey() + BEFORE_TRAITS, "\n")))
                .collect(joining());
    }

    /** What would stop code that was written for these signatures from compiling or linking with the later ones. */
    List<String> brokenBy(Signatures later) {
        List<String> breaks = new ArrayList<>();
        traits.forEach((signature, had) -> {
            Set<Trait> has = later.traits.get(signature);
            if (has == null) {
                breaks.add(signature + " is gone");
            } else {
                had.stream()
                        .filter(trait -> !has.contains(trait))
                        .forEach(trait -> breaks.add(
                                signature + " is no longer " + trait.name().toLowerCase(Locale.ROOT)));
            }
        });
        later.traits.forEach((signature, has) -> {
            boolean isAbstractMethod = signature.contains("(") && !has.contains(Trait.CONCRETE);
            Set<Trait> ofOwner = traits.getOrDefault(signature.split(BEFORE_MEMBER, -1)[0], Set.of());
            if (isAbstractMethod && !traits.containsKey(signature) && ofOwner.contains(Trait.OPEN)) {
                breaks.add(signature + " is new and abstract");
            }
        });
        return breaks;
    }

    private void addType(Class<?> type) {
        boolean open = !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors()).anyMatch(Signatures::isVisible));
        boolean concrete = !Modifier.isAbstract(type.getModifiers()) && !type.isEnum();
        traits.put(type.getName(), traitsOf(type.getModifiers(), open, concrete, false));

        String owner = type.getName() + BEFORE_MEMBER;
        traits.put(owner + "is " + kindOf(type) + typeParameters(type.getTypeParameters()), Set.of());
        supertypes(type)
                .filter(supertype -> isVisible(raw(supertype)) && !supertype.equals(Object.class))
                .forEach(supertype -> traits.put(owner + "extends " + supertype.getTypeName(), Set.of()));
        Stream.<Constructor<?>>of(type.getDeclaredConstructors())
                .filter(Signatures::isVisible)
                .forEach(constructor -> traits.put(
                        owner + "new" + parameters(constructor),
                        traitsOf(constructor.getModifiers(), false, true, constructor.isVarArgs())));
        methods(type)
                .forEach(method -> traits.put(
                        owner + method.getName() + parameters(method) + ": " + staticOrNot(method)
                                + method.getGenericReturnType().getTypeName(),
                        traitsOf(
                                method.getModifiers(),
                                open && (method.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0,
                                !Modifier.isAbstract(method.getModifiers()),
                                method.isVarArgs())));
        fields(type)
                .forEach(field -> traits.put(
                        owner + field.getName() + ": " + staticOrNot(field)
                                + field.getGenericType().getTypeName(),
                        traitsOf(field.getModifiers(), !Modifier.isFinal(field.getModifiers()), false, false)));
    }

    private static Set<Trait> traitsOf(int modifiers, boolean open, boolean concrete, boolean varargs) {
        Set<Trait> found = EnumSet.allOf(Trait.class);
        Map<Trait, Boolean> holds = Map.of(
                Trait.PUBLIC,
                Modifier.isPublic(modifiers),
                Trait.OPEN,
                open,
                Trait.CONCRETE,
                concrete,
                Trait.VARARGS,
                varargs);
        found.removeIf(trait -> !holds.get(trait));
        return found;
    }

    /** The nearest declaration of each. Of the JDK's methods only the abstract ones count, since users must write those. */
    private static Stream<Method> methods(Class<?> type) {
        Set<String> seen = new HashSet<>(OF_EVERY_OBJECT);
        return Stream.concat(
                        withSuperclasses(type).flatMap(owner -> Stream.of(owner.getDeclaredMethods())),
                        Stream.of(type.getMethods()))
                .filter(method -> isVisible(method) && seen.add(method.getName() + List.of(method.getParameterTypes())))
                .filter(method ->
                        !isOfTheJdk(method) || (Modifier.isAbstract(method.getModifiers()) && !type.isRecord()));
    }

    private static Stream<Field> fields(Class<?> type) {
        return Stream.concat(
                        withSuperclasses(type).flatMap(owner -> Stream.of(owner.getDeclaredFields())),
                        Stream.of(type.getFields()))
                .filter(field -> isVisible(field) && !isOfTheJdk(field));
    }

    private static Stream<Class<?>> withSuperclasses(Class<?> type) {
        return Stream.iterate(type, Objects::nonNull, Class::getSuperclass);
    }

    private static Stream<Type> supertypes(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .flatMap(direct -> Stream.concat(
                        Stream.of(direct),
                        raw(direct).getName().startsWith("java.") ? Stream.empty() : supertypes(raw(direct))));
    }

    private static Class<?> raw(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    private static String kindOf(Class<?> type) {
        if (type.isInterface()) {
            return "interface";
        }
        return type.isMemberClass() && !Modifier.isStatic(type.getModifiers()) ? "inner class" : "class";
    }

    /** With the checked exceptions, since a caller breaks both when one is added and when one is dropped. */
    private static String parameters(Executable executable) {
        return typeParameters(executable.getTypeParameters())
                + Stream.of(executable.getGenericParameterTypes())
                        .map(Type::getTypeName)
                        .collect(joining(", ", "(", ")"))
                + Stream.of(executable.getExceptionTypes())
                        .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
                        .map(thrown -> " throws " + thrown.getName())
                        .sorted()
                        .collect(joining());
    }

    private static String typeParameters(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> Stream.of(variable.getBounds())
                                .map(Type::getTypeName)
                                .collect(joining(" & ", variable.getName() + " extends ", "")))
                        .collect(joining(", ", "<", ">"));
    }

    private static String staticOrNot(Member member) {
        return Modifier.isStatic(member.getModifiers()) ? "static " : "";
    }

    private static boolean isOfTheJdk(Member member) {
        return member.getDeclaringClass().getName().startsWith("java.");
    }

    private static boolean isVisible(Member member) {
        return !member.isSynthetic() && isPublicOrProtected(member.getModifiers());
    }

    private static boolean isVisible(Class<?> type) {
        return isPublicOrProtected(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isPublicOrProtected(int modifiers) {
        return (modifiers & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }
}
