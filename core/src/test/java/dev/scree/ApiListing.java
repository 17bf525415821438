package dev.scree;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * What a game's source and class files may rely on, one fact a line. An addition to the API only adds lines, and a change that
 * could break a game takes one away. {@link #main} prints the listing that a release freezes.
 */
final class ApiListing {
    private ApiListing() {}

    public static void main(String[] args) {
        facts().forEach(System.out::println);
    }

    /** The types that a game can name, nested ones included. */
    static List<Class<?>> types() {
        List<Class<?>> types = new ArrayList<>();
        for (JavaClass each : new ClassFileImporter()
                .withImportOption(location -> !location.contains("test-classes"))
                .importPackages("dev.scree")) {
            if (!each.getPackageName().contains(".internal")
                    && isVisible(each.reflect().getModifiers())) {
                types.add(each.reflect());
            }
        }
        return types;
    }

    static Set<String> facts() {
        Set<String> facts = new TreeSet<>();
        for (Class<?> type : types()) {
            Consumer<String> fact = text -> facts.add((type.getName() + ": " + text.replace(type.getName() + ".", ""))
                    .replaceAll("\\b(dev\\.scree|java\\.lang)\\.", ""));
            describeType(type, fact);
            describeSupertypes(type, fact);
            describeMembers(type, fact);
        }
        return facts;
    }

    private static void describeType(Class<?> type, Consumer<String> fact) {
        String kind = type.isInterface() ? "interface" : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
        fact.accept("is a "
                + Modifier.toString(type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC))
                + " " + kind);
        Stream.of(type.getTypeParameters())
                .map(parameter -> parameter + " extends "
                        + Stream.of(parameter.getBounds())
                                .map(Type::getTypeName)
                                .toList())
                .reduce((one, other) -> one + ", " + other)
                .ifPresentOrElse(
                        all -> fact.accept("has the type parameters " + all), () -> fact.accept("is not generic"));
        boolean constructible = Stream.of(type.getDeclaredConstructors()).anyMatch(ApiListing::isVisible);
        if (constructible && !Modifier.isAbstract(type.getModifiers())) {
            fact.accept("can be instantiated");
        }
        if ((constructible || type.isInterface()) && !Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
            // One line for them all, since a new abstract method breaks every subclass.
            fact.accept("can be extended by implementing "
                    + Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(Method::toGenericString)
                            .distinct()
                            .sorted()
                            .toList());
        }
        if (type.isEnum()) {
            Object[] constants = type.getEnumConstants();
            for (int i = 0; i < constants.length; i++) {
                fact.accept(((Enum<?>) constants[i]).name() + " has the ordinal " + i);
            }
        }
        if (type.isRecord()) {
            fact.accept("has the components "
                    + Stream.of(type.getRecordComponents())
                            .map(part -> part.getName())
                            .toList());
        }
    }

    /** Those of the JDK's own types are left out, since they differ between its versions. */
    private static void describeSupertypes(Class<?> type, Consumer<String> fact) {
        List<Class<?>> parents = new ArrayList<>(List.of(type.getInterfaces()));
        List<Type> generic = new ArrayList<>(List.of(type.getGenericInterfaces()));
        if (type.getSuperclass() != null && type.getSuperclass() != Object.class) {
            parents.add(type.getSuperclass());
            generic.add(type.getGenericSuperclass());
        }
        for (int i = 0; i < parents.size(); i++) {
            Class<?> parent = parents.get(i);
            if (isVisible(parent.getModifiers()) && !parent.getName().contains(".internal.")) {
                fact.accept("is a subtype of " + generic.get(i).getTypeName());
            }
            if (!parent.getName().startsWith("java.")) {
                describeSupertypes(parent, fact);
            }
        }
    }

    private static void describeMembers(Class<?> type, Consumer<String> fact) {
        Stream.of(type.getDeclaredConstructors())
                .filter(ApiListing::isVisible)
                .map(Constructor::toGenericString)
                .forEach(fact);
        // A member may move to a superclass, so a line does not say which class declares it.
        for (Class<?> owner = type;
                owner != null && owner.getName().startsWith("dev.scree.");
                owner = owner.getSuperclass()) {
            String prefix = owner.getName() + ".";
            for (Method method : owner.getDeclaredMethods()) {
                if (isVisible(method)) {
                    fact.accept(method.toGenericString().replace(prefix, "").replace("synchronized ", ""));
                }
            }
            for (Field field : owner.getDeclaredFields()) {
                if (isVisible(field)) {
                    fact.accept(field.toGenericString().replace(prefix, "") + constantValue(field));
                }
            }
        }
    }

    /** The compiler copies such a value into the game's classes. */
    private static String constantValue(Field field) {
        boolean constant = Modifier.isStatic(field.getModifiers())
                && Modifier.isFinal(field.getModifiers())
                && (field.getType().isPrimitive() || field.getType() == String.class);
        try {
            return constant && field.trySetAccessible() ? " = " + field.get(null) : "";
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private static boolean isVisible(Member member) {
        return !member.isSynthetic() && isVisible(member.getModifiers());
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
