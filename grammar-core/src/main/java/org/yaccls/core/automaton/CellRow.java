package org.yaccls.core.automaton;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.support.FrozenBits;
import org.yaccls.core.support.RankedBits;

/** The {@linkplain Cell cells} of one state. */
final class CellRow {
    static final CellRow EMPTY = new CellRow(FrozenBits.EMPTY, List.of());

    private final FrozenBits tokens;
    private final RankedBits ranks;
    private final List<Cell> cells;

    /** @param cells one for each of the tokens, ascending */
    CellRow(FrozenBits tokens, List<Cell> cells) {
        this.tokens = tokens;
        this.ranks = new RankedBits(tokens);
        this.cells = cells;
    }

    FrozenBits tokens() {
        return tokens;
    }

    List<Cell> cells() {
        return cells;
    }

    @Nullable
    Cell cell(int token) {
        int index = ranks.indexOf(token);
        return index < 0 ? null : cells.get(index);
    }
}
