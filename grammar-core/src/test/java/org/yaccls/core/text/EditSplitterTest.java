package org.yaccls.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class EditSplitterTest {
    @Test
    void disjointPartsDoWhatOverlappingEditsDo() {
        Random random = new Random(1);
        String text = random.ints(1_500, 0, 1_000).mapToObj(Integer::toString).collect(Collectors.joining("\n"));
        for (int round = 0; round < 500; round++) {
            List<Edit> edits = new ArrayList<>();
            for (int count = random.nextInt(round % 5 == 0 ? 40 : 6); count > 0; count--) {
                int start = random.nextInt(text.length() - 300);
                edits.add(new Edit(new Span(start, start + random.nextInt(300)), "x\n".repeat(random.nextInt(3))));
            }

            List<Edit> parts = EditSplitter.disjoint(edits, text);

            String edited = text;
            for (int i = parts.size() - 1; i >= 0; i--) {
                edited = parts.get(i).applyTo(edited);
            }
            assertThat(edited).isEqualTo(Edit.applyAll(edits, text));
            assertThat(parts.stream().mapToInt(part -> part.addedLines(text)).sum())
                    .isEqualTo(edited.lines().count() - text.lines().count());
        }
    }
}
