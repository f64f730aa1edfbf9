package org.betaframe.structural.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.betaframe.expression.Dimension;
import org.betaframe.fe.analysis.Failures;
import org.betaframe.fe.failure.Failure;
import org.betaframe.structural.AnalysedFrame;
import org.betaframe.structural.Remark;
import org.betaframe.structural.ResponseType;

/** The responses that say how close members come to failure, and the remarks on failures that other responses do not show. */
public final class FailureResponses {

    private static final String RATIO = "failureRatio";
    private static final String LARGEST = "maxFailureRatio";

    public static final List<String> KEYS = List.of(RATIO, LARGEST);

    /** The failures that come without warning, and that a drift well within its limit can hide. */
    private static final Set<Failure> BRITTLE =
            Set.of(Failure.SHEAR, Failure.FLEXURE_SHEAR, Failure.BAR_FRACTURE, Failure.HINGE_FRACTURE);

    private FailureResponses() {}

    /** An analysis' other responses, followed by these if the frame has elements that can fail. */
    static List<ResponseType> after(List<ResponseType> others, AnalysedFrame subject) {
        List<ResponseType> types = new ArrayList<>(others);
        List<String> names = Arrays.stream(subject.failing())
                .mapToObj(subject.structure()::elementName)
                .toList();
        if (!names.isEmpty()) {
            types.add(ResponseType.single(LARGEST, "Largest demand/capacity ratio", Dimension.NONE));
            types.add(ResponseType.named(RATIO, "Demand/capacity ratio", Dimension.NONE, names));
        }
        return types;
    }

    /** @param key one of {@link #KEYS} */
    static double[] values(String key, Failures failures, AnalysedFrame subject) {
        DoubleStream ratios = Arrays.stream(subject.failing()).mapToDouble(element -> failures.ratios()[element]);
        return key.equals(RATIO) ? ratios.toArray() : new double[] {ratios.max().orElseThrow()};
    }

    static boolean isBrittle(Failures.Event event) {
        return BRITTLE.contains(event.failure());
    }

    /**
     * The remark on a response, if the frame collapsed or has a failure that the response does not show.
     *
     * @param collapse what to say of a collapse after gravity, if that cuts this response short
     * @param hidden picks the failures after gravity that the analysis' own responses do not show
     */
    static Optional<Remark> remark(
            String key, Failures failures, Optional<Remark.Cause> collapse, Predicate<Failures.Event> hidden) {
        if (failures.collapse().equals(Optional.of(Failures.Collapse.GRAVITY))) {
            return Optional.of(Remark.of(Remark.Cause.COLLAPSED_UNDER_GRAVITY));
        }
        if (failures.collapse().isPresent() && collapse.isPresent()) {
            return collapse.map(Remark::of);
        }
        return !KEYS.contains(key) && failures.events().stream().anyMatch(hidden.or(event -> event.step() == 0))
                ? Optional.of(Remark.of(Remark.Cause.MEMBER_FAILED))
                : Optional.empty();
    }
}
