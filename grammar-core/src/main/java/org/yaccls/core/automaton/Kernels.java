package org.yaccls.core.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yaccls.core.support.IntKey;
import org.yaccls.core.support.IntList;

/** Gives each kernel an id. Ids count up from 0, in the order in which kernels are added. */
final class Kernels {
    private static final int UNKNOWN = -1;

    private final List<int[]> byId;
    private final Map<IntKey, Integer> ids;

    /** Most kernels have a single item, and need no hashing. */
    private final int[] idOfLoneItem;

    Kernels(int itemCount, int expectedCount) {
        byId = new ArrayList<>(expectedCount);
        ids = new HashMap<>(expectedCount / 2);
        idOfLoneItem = new int[itemCount];
        Arrays.fill(idOfLoneItem, UNKNOWN);
    }

    /** The kernel must be new and ascending. An empty one only takes up an id. */
    int add(int[] kernel) {
        int id = byId.size();
        byId.add(kernel);
        if (kernel.length == 1) {
            idOfLoneItem[kernel[0]] = id;
        } else if (kernel.length > 1) {
            ids.put(new IntKey(kernel), id);
        }
        return id;
    }

    /** Adds the kernel if it is new. Its items may be in any order. */
    int idOf(IntList items) {
        if (items.size() == 1) {
            int id = idOfLoneItem[items.get(0)];
            return id == UNKNOWN ? add(items.toArray()) : id;
        }
        int[] kernel = items.toSortedArray();
        Integer id = ids.get(new IntKey(kernel));
        return id == null ? add(kernel) : id;
    }

    int[] get(int id) {
        return byId.get(id);
    }
}
