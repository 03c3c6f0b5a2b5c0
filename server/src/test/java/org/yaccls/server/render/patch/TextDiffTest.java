package org.yaccls.server.render.patch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.yaccls.core.text.Edit;

class TextDiffTest {
    private static final List<String> PIECES = List.of("a", "b", "\n", "\r\n", "\r", "😀", "😁");

    @Test
    void theEditsGiveTheNewTextAndSplitNoLineEnd() {
        Random random = new Random(1);
        for (int round = 0; round < 5_000; round++) {
            String start = text(random);
            String end = text(random);
            String before = start + text(random) + end;
            String after = start + text(random) + end;
            List<Edit> edits = TextDiff.edits(before, after);
            assertThat(Edit.applyAll(edits, before)).isEqualTo(after);
            assertThat(edits)
                    .noneMatch(edit -> before.startsWith("\r\n", edit.span().start() - 1)
                            || before.startsWith("\r\n", edit.span().end() - 1));
        }
    }

    @Test
    void changesFarApartGiveTheNewTextAndSplitNoLineEnd() {
        Random random = new Random(2);
        for (int round = 0; round < 500; round++) {
            StringBuilder before = new StringBuilder();
            StringBuilder after = new StringBuilder();
            for (int place = 0; place < 1_500; place++) {
                String piece = text(random);
                before.append(piece);
                after.append(random.nextInt(300) == 0 ? text(random) : piece);
            }
            String old = before.toString();

            List<Edit> edits = TextDiff.edits(old, after.toString());

            assertThat(Edit.applyAll(edits, old)).isEqualTo(after.toString());
            assertThat(edits)
                    .noneMatch(edit -> old.startsWith("\r\n", edit.span().start() - 1)
                            || old.startsWith("\r\n", edit.span().end() - 1));
        }
    }

    @Test
    void linesBetweenTwoChangesAreLeftAlone() {
        assertThat(TextDiff.edits("1\n2\n3\n4\n5\n", "1\nb\n3\nd\n5\n"))
                .extracting(Edit::text)
                .containsExactly("b", "d");
    }

    private static String text(Random random) {
        return random.ints(random.nextInt(6), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }
}
