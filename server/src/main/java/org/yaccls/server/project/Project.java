package org.yaccls.server.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.yaccls.core.catalogue.Shape;
import org.yaccls.core.explain.Explainer;

/** The content of a project file, whose format is in docs/project-file.md. */
public record Project(int lookahead, List<Shape> catalogue) {
    public static final String FILE_NAME = ".yaccls.json";
    public static final int MAX_LOOKAHEAD = 10;
    public static final Project DEFAULT = new Project(Explainer.DEFAULT_LOOKAHEAD, List.of());

    /** Reads the nearest project file in the grammar's folder or above it. */
    public static Project of(Path grammar) throws InputException {
        Path start = grammar.toAbsolutePath().normalize().getParent();
        for (Path folder = start; folder != null; folder = folder.getParent()) {
            Path file = folder.resolve(FILE_NAME);
            if (Files.isRegularFile(file)) {
                return new ProjectReader(file).read();
            }
        }
        return DEFAULT;
    }
}
