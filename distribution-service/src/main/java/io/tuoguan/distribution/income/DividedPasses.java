package io.tuoguan.distribution.income;

import static java.util.Objects.requireNonNull;

import io.smallrye.mutiny.Uni;
import io.tuoguan.distribution.domain.income.Contest;
import io.tuoguan.distribution.domain.income.Payout;
import io.tuoguan.distribution.domain.income.Shares;
import io.tuoguan.distribution.domain.income.Survey;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Has each pass made in parts, by whichever replicas are there, and adds their results up. */
record DividedPasses(List<Stretch> stretches, Shares shares, Parts parts) implements Passes {

    @Override
    public Uni<Void> survey(Survey survey) {
        return run(stretch -> task(stretch, null, null), result -> survey.add(requireNonNull(result.tally())));
    }

    @Override
    public Uni<Void> contest(Contest contest) {
        return run(
                stretch -> task(stretch, contest.window(), null),
                result -> contest.add(requireNonNull(result.entries())));
    }

    @Override
    public Uni<Void> pay(Payout payout) {
        return run(
                stretch -> task(stretch, null, payout.rule(stretch::holds)),
                result -> payout.add(requireNonNull(result.sums())));
    }

    private Parts.Task task(Stretch stretch, Contest.@Nullable Window window, Payout.@Nullable Rule rule) {
        return new Parts.Task(stretch, shares.income(), shares.base(), window, rule);
    }

    private Uni<Void> run(Function<Stretch, Parts.Task> task, Consumer<Parts.Result> add) {
        return parts.run(stretches.stream().map(task).toList())
                .invoke(results -> results.forEach(add))
                .replaceWithVoid();
    }
}
