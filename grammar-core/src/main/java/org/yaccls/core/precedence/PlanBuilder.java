package org.yaccls.core.precedence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.yaccls.core.generator.Associativity;
import org.yaccls.core.precedence.LevelGraph.Edge;
import org.yaccls.core.support.Relation;

/**
 * Turns a consistent {@link LevelGraph} into a list of levels. It sorts the components topologically, each as near to its
 * preferred height as the edges allow, and then merges neighbours that can share a level. A level is a set of nodes here.
 */
final class PlanBuilder {
    /** The height of a node with no preference. It goes as high as its edges let it. */
    private static final double ANYWHERE = Double.POSITIVE_INFINITY;

    private final DeclaredLevels declared;
    private final LevelGraph graph;
    private final double[] heightOfNode;
    private final Edge[][] edgesByLowerNode;

    PlanBuilder(DeclaredLevels declared, LevelGraph graph, Map<Integer, Double> heightOfNode) {
        this.declared = declared;
        this.graph = graph;
        this.heightOfNode = new double[graph.nodeCount()];
        Arrays.setAll(this.heightOfNode, node -> heightOfNode.getOrDefault(node, ANYWHERE));
        edgesByLowerNode = new Edge[graph.nodeCount()][0];
        graph.edges().stream()
                .collect(Collectors.groupingBy(Edge::lower))
                .forEach((node, edges) -> edgesByLowerNode[node] = edges.toArray(Edge[]::new));
    }

    /**
     * @param nodeOfToken for the tokens that get a level
     * @param nodeOfPrecRule for the rules that get a {@code %prec}
     */
    PrecedencePlan build(
            Map<Integer, Integer> nodeOfToken, Map<Integer, Integer> nodeOfPrecRule, Map<Integer, Integer> precTokens) {
        BitSet usedNodes = new BitSet();
        usedNodes.set(0, declared.count());
        nodeOfToken.values().forEach(usedNodes::set);
        nodeOfPrecRule.values().forEach(usedNodes::set);

        List<PrecedencePlan.Level> levels = new ArrayList<>();
        Map<Integer, Integer> precLevels = new TreeMap<>();
        for (BitSet nodes : mergeNeighbours(sortedComponents(usedNodes))) {
            int index = levels.size();
            keysWithNodeIn(nodeOfPrecRule, nodes).forEach(rule -> precLevels.put(rule, index));
            Associativity associativity =
                    neededAssociativities(nodes).stream().findFirst().orElse(Associativity.UNSPECIFIED);
            levels.add(new PrecedencePlan.Level(
                    declaredLevelAmong(nodes), associativity, keysWithNodeIn(nodeOfToken, nodes)));
        }
        return new PrecedencePlan(levels, precLevels, precTokens);
    }

    private static List<Integer> keysWithNodeIn(Map<Integer, Integer> nodeOfKey, BitSet nodes) {
        return nodeOfKey.entrySet().stream()
                .filter(entry -> nodes.get(entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Kahn's topological sort. Of the components that may come next, it takes the one that prefers to be lowest. */
    private List<BitSet> sortedComponents(BitSet usedNodes) {
        int[] component = graph.components();
        Map<Integer, BitSet> waiting = new HashMap<>();
        for (int node : usedNodes.stream().toArray()) {
            waiting.computeIfAbsent(component[node], key -> new BitSet()).set(node);
        }
        Relation.Builder builder = new Relation.Builder(graph.nodeCount());
        int[] edgesFromBelow = new int[graph.nodeCount()];
        for (Edge edge : graph.edges()) {
            if (component[edge.lower()] != component[edge.higher()]) {
                builder.add(component[edge.lower()], component[edge.higher()]);
                edgesFromBelow[component[edge.higher()]]++;
            }
        }
        Relation above = builder.build();

        record Ready(double height, BitSet nodes) {}
        PriorityQueue<Ready> ready = new PriorityQueue<>(
                Comparator.comparingDouble(Ready::height).thenComparingInt(one -> firstNode(one.nodes)));
        waiting.forEach((number, nodes) -> {
            if (edgesFromBelow[number] == 0) {
                ready.add(new Ready(height(nodes), nodes));
            }
        });
        List<BitSet> sorted = new ArrayList<>();
        while (!ready.isEmpty()) {
            BitSet next = ready.remove().nodes;
            sorted.add(next);
            for (int higher : above.successors(component[firstNode(next)])) {
                BitSet nodes = waiting.get(higher);
                if (--edgesFromBelow[higher] == 0 && nodes != null) {
                    ready.add(new Ready(height(nodes), nodes));
                }
            }
        }
        return sorted;
    }

    private static int firstNode(BitSet nodes) {
        return nodes.nextSetBit(0);
    }

    private List<BitSet> mergeNeighbours(List<BitSet> components) {
        List<BitSet> levels = new ArrayList<>();
        for (BitSet next : components) {
            BitSet last = levels.isEmpty() ? null : levels.get(levels.size() - 1);
            if (last != null && height(last) == height(next) && canShareLevel(last, next)) {
                last.or(next);
            } else {
                levels.add(next);
            }
        }
        return levels;
    }

    private boolean canShareLevel(BitSet lower, BitSet higher) {
        BitSet both = (BitSet) lower.clone();
        both.or(higher);
        List<Associativity> needed = neededAssociativities(both);
        if (needed.size() > 1) {
            return false;
        }
        if (height(lower) == ANYWHERE) {
            // No preference says that they belong together, so they share a level only if no edge orders them.
            return edgesBetween(lower, higher).isEmpty();
        }
        return !needed.contains(Associativity.UNSPECIFIED);
    }

    /** What a declared level among the nodes asks for, and what the edges among them do. */
    private List<Associativity> neededAssociativities(BitSet nodes) {
        List<Associativity> needed = new ArrayList<>();
        int level = declaredLevelAmong(nodes);
        if (level != DeclaredLevels.NONE && declared.associativity(level) != Associativity.UNSPECIFIED) {
            needed.add(declared.associativity(level));
        }
        for (Edge edge : edgesBetween(nodes, nodes)) {
            if (!needed.contains(edge.onTie())) {
                needed.add(edge.onTie());
            }
        }
        return needed;
    }

    private List<Edge> edgesBetween(BitSet lower, BitSet higher) {
        List<Edge> edges = new ArrayList<>();
        for (int node = lower.nextSetBit(0); node >= 0; node = lower.nextSetBit(node + 1)) {
            for (Edge edge : edgesByLowerNode[node]) {
                if (higher.get(edge.higher())) {
                    edges.add(edge);
                }
            }
        }
        return edges;
    }

    private int declaredLevelAmong(BitSet nodes) {
        for (int level = 1; level <= declared.count(); level++) {
            if (nodes.get(LevelGraph.nodeOfLevel(level))) {
                return level;
            }
        }
        return DeclaredLevels.NONE;
    }

    private double height(BitSet nodes) {
        int level = declaredLevelAmong(nodes);
        if (level != DeclaredLevels.NONE) {
            return level;
        }
        double lowest = ANYWHERE;
        for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
            lowest = Math.min(lowest, heightOfNode[node]);
        }
        return lowest;
    }
}
