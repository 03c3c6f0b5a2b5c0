package org.yaccls.core.syntax;

import java.util.List;
import java.util.Optional;

/** What a dialect's directives and {@code %define} variables do. */
public record Glossary(List<Entry> directives, List<Entry> variables) {
    public static final Glossary NONE = new Glossary(List.of(), List.of());

    /** One directive, whose values say where it stands, or one variable, with the values that it can have. */
    public record Entry(String name, List<String> values, String meaning) {}

    /** Each line holds a name, values between blanks, and a meaning, with a bar between the three. */
    public static List<Entry> table(String lines) {
        return lines.lines()
                .map(line -> line.split("\\|", 3))
                .map(fields -> new Entry(
                        fields[0].strip(),
                        fields[1].isBlank()
                                ? List.of()
                                : List.of(fields[1].strip().split(" ", -1)),
                        fields[2].strip()))
                .toList();
    }

    public Optional<Entry> directive(String name) {
        return directives.stream()
                .filter(entry -> entry.name.equals(name.replace('_', '-')) || entry.name.equals(name))
                .findFirst();
    }

    public Optional<Entry> variable(String name) {
        return variables.stream().filter(entry -> entry.name.equals(name)).findFirst();
    }
}
