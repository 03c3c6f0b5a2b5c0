package org.yaccls.server.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.yaccls.core.support.Lazy;

/** The lexers and grammars under some folders. The list is made on first use, and kept until it is said to be old. */
public final class FileIndex {
    private static final Pattern LEXER = Pattern.compile(".*\\.(l|ll|lex|flex|lpp|lxx|l\\+\\+)");
    private static final Pattern GRAMMAR = Pattern.compile(".*\\.(y|yy|ypp|yacc|ly|eyp|yp|cup|y\\.in)");
    private static final int MAX_ENTRIES = 200_000;

    private final List<Path> roots;
    private final Lazy<List<Path>> files = new Lazy<>();

    public FileIndex(List<Path> roots) {
        this.roots = roots;
    }

    public List<Path> roots() {
        return roots;
    }

    public static boolean isLexer(Path file) {
        return LEXER.matcher(String.valueOf(file.getFileName())).matches();
    }

    public List<Path> lexers() {
        return files.get(this::walk).stream().filter(FileIndex::isLexer).toList();
    }

    public List<Path> grammars() {
        return files.get(this::walk).stream().filter(file -> !isLexer(file)).toList();
    }

    /** Breadth first, so that the limit cuts off what is deepest. Links and hidden folders are not followed. */
    private List<Path> walk() {
        List<Path> found = new ArrayList<>();
        int seen = 0;
        for (Deque<Path> todo = new ArrayDeque<>(roots); !todo.isEmpty() && seen < MAX_ENTRIES; ) {
            for (Path entry : list(todo.remove())) {
                String name = String.valueOf(entry.getFileName());
                seen++;
                if (isLexer(entry) || GRAMMAR.matcher(name).matches()) {
                    found.add(entry);
                } else if (!name.startsWith(".")
                        && !name.equals("node_modules")
                        && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    todo.add(entry);
                }
            }
        }
        return found.stream().filter(Files::isRegularFile).toList();
    }

    /** Nothing, for a folder that cannot be read. */
    static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }
}
