package org.yaccls.core.assist;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.yaccls.core.analysis.Model;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.edit.GrammarSource;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.syntax.definition.Handlers;
import org.yaccls.core.text.Edit;

/** Adds a {@code %conflict} handler that decides a conflict while parsing, in a dialect that has handlers. */
final class Postpone {
    private Postpone() {}

    static Optional<Assist> offer(GrammarSource source, Model model, ConflictGroup group) {
        List<String> tokens = group.tokens().stream().map(model.grammar()::name).toList();
        Handlers.Request request = new Handlers.Request(places(source, model, group), tokens);
        List<Edit> edits = source.reading().dialect().postpone(source.reading(), request);
        if (edits.isEmpty()) {
            return Optional.empty();
        }
        GrammarSource after = source.with(edits);
        if (after == null || !after.map().specification().equals(source.map().specification())) {
            return Optional.empty();
        }
        return Optional.of(new Assist("postpone", "Postpone the conflict to a %conflict handler", after.text()));
    }

    /** The ends of the reduced rules, and then the places where the token is shifted. */
    private static List<Handlers.Place> places(GrammarSource source, Model model, ConflictGroup group) {
        Grammar grammar = model.grammar();
        Stream<Integer> reducing = group.rules().stream().map(grammar::lastItem);
        Stream<Integer> shifting = group.cells().stream()
                .filter(Cell::hasShift)
                .flatMap(cell -> model.table().automaton().itemsBefore(cell.state(), cell.token()).stream());
        return Stream.concat(reducing, shifting)
                .distinct()
                .map(item -> new Handlers.Place(source.map().index(grammar.rule(item)), grammar.dot(item)))
                .toList();
    }
}
