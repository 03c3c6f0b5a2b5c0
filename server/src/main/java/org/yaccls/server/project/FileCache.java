package org.yaccls.server.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;

/** What was made of some files, for as long as they keep their size and time. */
public final class FileCache<T> {
    private static final int MAX_FILES = 500;

    private record Entry<T>(long size, FileTime time, T value) {}

    private final BiFunction<Path, String, T> reader;
    private final Map<Path, Entry<T>> entries = new ConcurrentHashMap<>();

    public FileCache(BiFunction<Path, String, T> reader) {
        this.reader = reader;
    }

    /** Empty if it cannot be read. Nobody asked for that file, so that is no error. */
    public Optional<T> get(Path file) {
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            Entry<T> entry = entries.get(file);
            if (facts.isRegularFile()
                    && (entry == null || entry.size != facts.size() || !entry.time.equals(facts.lastModifiedTime()))) {
                entry = new Entry<>(
                        facts.size(),
                        facts.lastModifiedTime(),
                        reader.apply(file, TextFile.read(file).text()));
                if (entries.size() >= MAX_FILES) {
                    entries.clear();
                }
                entries.put(file, entry);
            }
            return Optional.ofNullable(entry).map(Entry::value);
        } catch (IOException | InputException unreadable) {
            return Optional.empty();
        }
    }
}
