package primejudge.spec.generate;

import java.util.List;
import primejudge.spec.model.LongSet;

/** The edges of one graph: a path, a star or another tree, and then further edges at random. */
final class GraphEdges {
    private enum Tree {
        PATH,
        STAR,
        BINARY,
        CATERPILLAR,
        DEEP,
        RANDOM
    }

    private final long[] edges;
    private final long[] labels;
    private final RandomValues random;
    private final LongSet taken = new LongSet();
    private final boolean mayTurn;
    private int count;

    /** With {@code isOrdered} the first end of each edge is the smaller. */
    GraphEdges(
            Shape shape,
            long lowest,
            long vertices,
            int edgeCount,
            boolean isConnected,
            boolean isOrdered,
            RandomValues random) {
        this.random = random;
        edges = new long[edgeCount];
        int used = (int) Math.max(1, Math.min(vertices, 2L * edgeCount + 1));
        Tree tree =
                switch (shape) {
                    case GREATEST, ASCENDING, DESCENDING -> Tree.PATH;
                    case LEAST, EQUAL -> Tree.STAR;
                    case UNIFORM -> Tree.RANDOM;
                    default -> random.pick(List.of(Tree.values()));
                };
        boolean isPlain =
                shape == Shape.GREATEST || shape == Shape.LEAST || (shape != Shape.UNIFORM && random.oneIn(2));
        for (int vertex = 1; vertex < used && count < edgeCount && (isConnected || tree != Tree.RANDOM); vertex++) {
            add(parent(tree, vertex), vertex);
        }
        addOthers(used);
        labels = new long[used];
        for (int vertex = 0; vertex < used; vertex++) {
            labels[vertex] = lowest + (long) ((double) vertex * vertices / used);
        }
        if (!isPlain) {
            random.shuffle(labels);
            random.shuffle(edges);
        }
        mayTurn = !isPlain && !isOrdered;
    }

    /** Returns one vertex of an edge; {@code which} is 0 or 1. */
    long end(int index, int which) {
        long one = labels[(int) (edges[index] >>> Integer.SIZE)];
        long other = labels[(int) edges[index]];
        boolean isTurned = mayTurn && (LongSet.mix(edges[index]) & 1) == 0;
        return (which == 0) == isTurned ? Math.max(one, other) : Math.min(one, other);
    }

    private int parent(Tree tree, int vertex) {
        return switch (tree) {
            case PATH -> vertex - 1;
            case STAR -> 0;
            case BINARY -> (vertex - 1) / 2;
            case CATERPILLAR -> (vertex - 1) & ~1;
            case DEEP -> Math.max(0, vertex - 1 - random.below(4));
            case RANDOM -> random.below(vertex);
        };
    }

    /** Adds the remaining edges. An edge is repeated only once every pair of vertices is used. */
    private void addOthers(int vertices) {
        long pairs = (long) vertices * (vertices - 1) / 2;
        if (pairs <= 2L * edges.length) {
            long[] all = new long[(int) pairs];
            int size = 0;
            for (int larger = 1; larger < vertices; larger++) {
                for (int smaller = 0; smaller < larger; smaller++) {
                    all[size++] = pack(smaller, larger);
                }
            }
            random.shuffle(all);
            for (int i = 0; i < size && count < edges.length; i++) {
                add((int) (all[i] >>> Integer.SIZE), (int) all[i]);
            }
            while (count < edges.length) {
                edges[count++] = size == 0 ? 0 : all[random.below(size)];
            }
        }
        while (count < edges.length) {
            add(random.below(vertices), random.below(vertices));
        }
    }

    private void add(int one, int other) {
        long edge = pack(Math.min(one, other), Math.max(one, other));
        if (one != other && taken.add(edge)) {
            edges[count++] = edge;
        }
    }

    private static long pack(int smaller, int larger) {
        return (long) smaller << Integer.SIZE | larger;
    }
}
