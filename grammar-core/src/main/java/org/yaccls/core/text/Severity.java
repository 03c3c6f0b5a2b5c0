package org.yaccls.core.text;

import java.util.Locale;

/** How loudly a diagnostic is shown. */
public enum Severity {
    /** The generator would fail. */
    ERROR,
    WARNING,
    INFORMATION,
    HINT;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
