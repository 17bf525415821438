package dev.scree.editor.internal.fields;

import dev.scree.editor.internal.document.Words;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** Makes the fields for some things of one type. A field shows their common value, and sets it on them all in one step. */
public final class Form<T> {
    final List<T> things;

    private final String section;
    private final List<Field> fields;

    /** Takes the field's label and the change. */
    private final BiConsumer<String, UnaryOperator<T>> apply;

    public Form(String section, List<T> things, List<Field> fields, BiConsumer<String, UnaryOperator<T>> apply) {
        this.section = section;
        this.things = things;
        this.fields = fields;
        this.apply = apply;
    }

    /** A form for what lies inside these things: {@code inside} lists it, and {@code lift} changes all of it. */
    <U> Form<U> into(String heading, Function<T, List<U>> inside, BiFunction<T, UnaryOperator<U>, T> lift) {
        List<U> inner =
                things.stream().flatMap(thing -> inside.apply(thing).stream()).toList();
        return new Form<>(
                heading, inner, fields, (label, change) -> apply.accept(label, thing -> lift.apply(thing, change)));
    }

    /** A form for those things alone that pass a test. */
    Form<T> where(String heading, Predicate<T> test) {
        return into(
                heading,
                thing -> test.test(thing) ? List.of(thing) : List.of(),
                (thing, change) -> test.test(thing) ? change.apply(thing) : thing);
    }

    Form<T> where(Predicate<T> test) {
        return where(section, test);
    }

    Form<T> under(String heading) {
        return where(heading, thing -> true);
    }

    Form<T> text(String label, String unit, Function<T, String> get, BiFunction<T, String, T> set) {
        return add(label, unit, Field.Kind.TEXT, List.of(), get, (thing, text) -> set.apply(thing, text.strip()));
    }

    Form<T> image(String label, Function<T, String> get, BiFunction<T, String, T> set) {
        return add(label, "", Field.Kind.IMAGE, List.of(), get, (thing, text) -> {
            if (!text.isBlank() && !new File(text.strip()).isFile()) {
                throw new IllegalArgumentException("there is no file " + text.strip());
            }
            return set.apply(thing, text.isBlank() ? "" : new File(text.strip()).getAbsolutePath());
        });
    }

    public Form<T> number(String label, String unit, ToDoubleFunction<T> get, BiFunction<T, Double, T> set) {
        return text(
                label,
                unit,
                thing -> Numbers.format(get.applyAsDouble(thing)),
                (thing, text) -> set.apply(thing, Numbers.parse(text)));
    }

    /** Radians, shown as degrees. */
    Form<T> angle(String label, String unit, ToDoubleFunction<T> get, BiFunction<T, Double, T> set) {
        return number(
                label,
                unit,
                thing -> Math.toDegrees(get.applyAsDouble(thing)),
                (thing, degrees) -> set.apply(thing, Math.toRadians(degrees)));
    }

    /** Empty text stands for {@code none}, which is infinite. */
    Form<T> limit(String label, String unit, double none, ToDoubleFunction<T> get, BiFunction<T, Double, T> set) {
        return text(
                label,
                unit,
                thing -> Numbers.format(get.applyAsDouble(thing)),
                (thing, text) -> set.apply(thing, text.isEmpty() ? none : Numbers.parse(text)));
    }

    Form<T> whole(String label, Function<T, Integer> get, BiFunction<T, Integer, T> set) {
        return text(
                label,
                "",
                thing -> get.apply(thing).toString(),
                (thing, text) -> set.apply(thing, (int) Numbers.whole(text, Integer.MAX_VALUE)));
    }

    /** A number of grains; empty for any. */
    Form<T> most(String label, Function<T, Integer> get, BiFunction<T, Integer, T> set) {
        return text(
                label,
                "grains",
                thing -> get.apply(thing) == Integer.MAX_VALUE
                        ? ""
                        : get.apply(thing).toString(),
                (thing, text) -> set.apply(
                        thing, text.isEmpty() ? Integer.MAX_VALUE : (int) Numbers.whole(text, Integer.MAX_VALUE)));
    }

    Form<T> flag(String label, Predicate<T> get, BiFunction<T, Boolean, T> set) {
        return add(
                label,
                "",
                Field.Kind.FLAG,
                List.of("true", "false"),
                thing -> "" + get.test(thing),
                (thing, text) -> set.apply(thing, Boolean.parseBoolean(text)));
    }

    Form<T> choice(String label, List<String> choices, Function<T, String> get, BiFunction<T, String, T> set) {
        return add(label, "", Field.Kind.CHOICE, choices, get, (thing, text) -> {
            if (!choices.contains(text)) {
                throw new IllegalArgumentException("choose one of " + String.join(", ", choices));
            }
            return set.apply(thing, text);
        });
    }

    public <E extends Enum<E>> Form<T> constant(
            String label, List<E> choices, Function<T, E> get, BiFunction<T, E, T> set) {
        List<String> words = choices.stream().map(Words::of).toList();
        return choice(
                label,
                words,
                thing -> Words.of(get.apply(thing)),
                (thing, text) -> set.apply(thing, choices.get(words.indexOf(text))));
    }

    /** A field for each custom property, which empty text removes, and one to add another. */
    void properties(Function<T, Map<String, String>> get, BiFunction<T, Consumer<Map<String, String>>, T> set) {
        for (String key : things.stream()
                .flatMap(thing -> get.apply(thing).keySet().stream())
                .distinct()
                .toList()) {
            text(
                    key,
                    "",
                    thing -> get.apply(thing).getOrDefault(key, ""),
                    (thing, text) ->
                            set.apply(thing, map -> map.compute(key, (same, old) -> text.isEmpty() ? null : text)));
        }
        text("Add key = value", "", thing -> "", (thing, text) -> {
            String[] pair = text.split("\\s*=\\s*", 2);
            if (pair.length != 2 || pair[0].isEmpty() || pair[1].isEmpty()) {
                throw new IllegalArgumentException("write it like score = 10");
            }
            return set.apply(thing, map -> map.put(pair[0], pair[1]));
        });
    }

    private Form<T> add(
            String label,
            String unit,
            Field.Kind kind,
            List<String> choices,
            Function<T, String> get,
            BiFunction<T, String, T> set) {
        if (!things.isEmpty()) {
            String first = get.apply(things.get(0));
            boolean same = things.stream().allMatch(thing -> get.apply(thing).equals(first));
            fields.add(new Field(
                    section,
                    label,
                    unit,
                    kind,
                    choices,
                    same ? first : null,
                    text -> apply.accept(label, thing -> set.apply(thing, text))));
        }
        return this;
    }
}
