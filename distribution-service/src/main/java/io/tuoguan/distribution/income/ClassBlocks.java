package io.tuoguan.distribution.income;

import io.smallrye.mutiny.Uni;
import io.tuoguan.distribution.domain.income.Balance;
import io.tuoguan.distribution.domain.income.Block;
import io.tuoguan.platform.Workers;
import io.tuoguan.platform.db.InTurn;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Streams one class's blocks as they stand after a day's orders: the previous day's, with the changes laid over. */
final class ClassBlocks {

    /** To a read, and to a turn on a worker. */
    private static final int BATCH = 16;

    /** Packed blocks are kept between the passes up to this, which is about twenty million holders. */
    private static final long MOST_KEPT_BYTES = 160L << 20;

    /** Reads the stored blocks from one number until another. */
    interface Reader {
        Uni<List<byte[]>> read(int from, int until);
    }

    private final Reader reader;
    private final Workers workers;
    private final int count;
    private final Map<Integer, List<PositionStore.Change>> changes;
    private final Map<Integer, List<byte[]>> kept = new HashMap<>();
    private long keptBytes;

    ClassBlocks(Reader reader, Workers workers, int slots, List<PositionStore.Change> changes) {
        this.reader = reader;
        this.workers = workers;
        this.count = Block.needed(slots);
        this.changes = changes.stream().collect(Collectors.groupingBy(change -> change.slot() / Block.SIZE));
    }

    Uni<Void> pass(Consumer<Block> step) {
        return pass(
                block -> {
                    step.accept(block);
                    return block.number();
                },
                numbers -> Uni.createFrom().voidItem());
    }

    /** {@code step} runs on a worker, and {@code then} back on the session, for each batch. */
    <T> Uni<Void> pass(Function<Block, T> step, Function<List<T>, Uni<Void>> then) {
        List<Integer> starts = IntStream.iterate(0, from -> from < count, from -> from + BATCH)
                .boxed()
                .toList();
        return InTurn.map(starts, from -> stored(from)
                        .flatMap(packed -> workers.compute(() -> IntStream.range(from, Math.min(count, from + BATCH))
                                .mapToObj(number -> step.apply(block(
                                        number,
                                        number - from < packed.size()
                                                ? packed.get(number - from)
                                                : new Block(number, 0).encode())))
                                .toList()))
                        .flatMap(then::apply))
                .replaceWithVoid();
    }

    private Uni<List<byte[]>> stored(int from) {
        return kept.containsKey(from)
                ? Uni.createFrom().item(kept.get(from))
                : reader.read(from, from + BATCH).invoke(packed -> {
                    keptBytes +=
                            packed.stream().mapToLong(bytes -> bytes.length).sum();
                    if (keptBytes <= MOST_KEPT_BYTES) {
                        kept.put(from, packed);
                    }
                });
    }

    private Block block(int number, byte[] packed) {
        List<PositionStore.Change> own = changes.getOrDefault(number, List.of());
        Block block = Block.decode(
                packed,
                own.stream()
                        .mapToInt(change -> change.slot() % Block.SIZE + 1)
                        .max()
                        .orElse(0));
        own.forEach(change -> block.put(change.slot(), new Balance(change.units(), change.unpaid(), change.daily())));
        return block;
    }
}
