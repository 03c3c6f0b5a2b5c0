package org.yaccls.server.project;

import java.nio.file.Path;

/** A file cannot be used. The message names the file and the cause. */
public final class InputException extends Exception {
    InputException(Path path, String cause) {
        super(path + ": " + cause);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
