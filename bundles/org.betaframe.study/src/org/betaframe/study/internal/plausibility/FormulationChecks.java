package org.betaframe.study.internal.plausibility;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.betaframe.fe.Formulation;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.Integration;
import org.betaframe.fe.section.CrossSection;
import org.betaframe.fe.section.ElasticProperties;
import org.betaframe.model.MemberSettings;
import org.betaframe.study.internal.scope.Fields;
import org.eclipse.emf.ecore.EObject;

/** Checks that each member's points can stand for it, and that its formulation uses what its sections give. */
record FormulationChecks(Inspection inspection, FrameAtMeans frame) {
    /** Weights that were rounded to two or three digits sum to one within this. */
    private static final double ROUNDING = 0.02;

    private static final Range HINGE =
            Range.ofLength("a plastic hinge's length", 0.004, 0.1, 1, Double.POSITIVE_INFINITY);

    private static final Range SHEAR_SPAN = Range.ofLength("a shear span", 0.04, 0.5, 6, 60);

    void check() {
        frame.members().forEach(this::check);
    }

    private void check(int index) {
        FrameMember member = frame.frame.members().get(index);
        EObject source = frame.draft.members.get(index).source();
        if (source instanceof MemberSettings settings) {
            inspection.check(settings, "shearSpan", SHEAR_SPAN);
            // A length such as 1e-6 is the usual way to make a hinge a point.
            Optional.ofNullable(settings.getHinges())
                    .ifPresent(hinges -> inspection.check(
                            hinges, "lengths", HINGE, length -> length.value() == 0 || length.isPowerOfTen()));
        }
        Formulation.Kind kind = member.formulation().kind();
        Integration integration = member.formulation().integration();
        if (kind == Formulation.Kind.DISPLACEMENT_BASED && member.sections().anyMatch(CrossSection::deformsInShear)) {
            inspection.warn(
                    source,
                    "element",
                    "a displacement-based member is rigid in shear, so it ignores its section's shear stiffness and"
                            + " strength; take the element force, or leave them out of the section");
        }
        if (kind == Formulation.Kind.FORCE_BASED
                && integration instanceof Integration.Distributed
                && integration.size() == 2
                && !Fields.has(source, "integration")) {
            inspection.warn(
                    source,
                    "points",
                    "2 Lobatto points make an elastic member 3 times too flexible in double curvature; take 3 or more,"
                            + " or write 'integration: lobatto' if that is meant");
        }
        double[] weights = integration.rule(frame.frame.clearLength(index)).weights();
        double sum = Arrays.stream(weights).sum();
        if (integration instanceof Integration.Stations && Math.abs(sum - 1) > ROUNDING) {
            inspection.warn(
                    source,
                    "stations",
                    "the weights add up to " + Inspection.digits(sum) + ", and so stand for that multiple of the"
                            + " member's length; make them add up to 1");
        }
        if (IntStream.range(0, weights.length)
                .anyMatch(point ->
                        weights[point] < -1e-9 && !(member.sectionAt(point).flexural() instanceof ElasticProperties))) {
            inspection.warn(
                    source,
                    integration.match(spread -> "points", hinges -> "hinges", stations -> "stations"),
                    "a section that can yield stands for a negative length, so its yielding would stiffen the member; "
                            + integration.match(
                                    spread -> "take fewer points, or Lobatto's",
                                    hinges -> "keep the two hinges within a quarter of the member, make its interior"
                                            + " elastic, or take the rule radau-two",
                                    stations -> "move the stations, or give that one an elastic section"));
        }
    }
}
