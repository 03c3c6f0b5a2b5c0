package org.yaccls.server.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yaccls.core.text.Span;

class RevisionTest {
    private final Random random = new Random(3);

    private String scrap() {
        return Stream.generate(() -> List.of("a", "b", "\n", "\r", "\r\n").get(random.nextInt(5)))
                .limit(random.nextInt(6))
                .collect(Collectors.joining());
    }

    @Test
    void linesAndTheCoveringEditFollowAnyRunOfEdits() {
        for (int round = 0; round < 3000; round++) {
            Revision first = new Revision(0, scrap() + scrap());
            Revision last = first;
            for (int edits = random.nextInt(4); edits > 0; edits--) {
                int start = random.nextInt(last.text().length() + 1);
                int end = start + random.nextInt(last.text().length() - start + 1);
                last = last.replace(1, new Span(start, end), scrap());
            }
            assertThat(first.editTo(last).applyTo(first.text())).isEqualTo(last.text());
            assertThat(last.editTo(first).applyTo(last.text())).isEqualTo(first.text());
            List<Integer> ends = Pattern.compile("\\R")
                    .matcher(last.text())
                    .results()
                    .map(found -> found.end())
                    .toList();
            for (int offset = 0; offset <= last.text().length(); offset++) {
                int at = offset;
                assertThat(last.lines().line(at))
                        .isEqualTo(ends.stream().filter(end -> end <= at).count());
            }
        }
    }
}
