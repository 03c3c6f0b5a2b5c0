package org.yaccls.core.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The reference is sorting. */
class QueuesTest {
    private final Random random = new Random(1);

    @Test
    void nodesComeByTheirCheapestOffer() {
        CostQueue queue = new CostQueue();
        Map<Integer, Long> cheapest = new HashMap<>();
        for (int offer = 0; offer < 2_000; offer++) {
            int node = random.nextInt(500);
            long cost = random.nextInt(50);
            queue.offer(node, cost);
            cheapest.merge(node, cost, Math::min);
        }

        List<Integer> taken = new ArrayList<>();
        for (int node = queue.take(); node != CostQueue.EMPTY; node = queue.take()) {
            taken.add(node);
        }

        assertThat(taken)
                .isEqualTo(cheapest.keySet().stream()
                        .sorted()
                        .sorted(Comparator.comparing(cheapest::get))
                        .toList());
    }

    @Test
    void equalPrioritiesKeepTheirOrder() {
        BucketQueue<int[]> queue = new BucketQueue<>();
        List<int[]> waiting = new ArrayList<>();
        for (int step = 0; step < 2_000; step++) {
            if (waiting.isEmpty() || random.nextInt(3) > 0) {
                int[] element = {random.nextInt(30)};
                queue.add(element[0], element);
                waiting.add(element);
            } else {
                waiting.sort(Comparator.comparingInt(element -> element[0]));
                assertThat(queue.remove()).isSameAs(waiting.remove(0));
            }
        }
    }
}
