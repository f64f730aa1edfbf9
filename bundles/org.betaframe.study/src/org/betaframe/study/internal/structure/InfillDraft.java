package org.betaframe.study.internal.structure;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.expression.Evaluator;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.material.Polyline;
import org.betaframe.fe.spring.StrutElement;
import org.betaframe.members.Overrides;
import org.betaframe.members.Positive;
import org.betaframe.members.masonry.InfillPanel;
import org.betaframe.members.masonry.MasonryGrade;
import org.betaframe.model.InfillSettings;

/**
 * An infill panel whose numbers are still expressions.
 *
 * @param opening its width and its height, or nothing
 * @param error the model's own, as a factor on the panel's forces
 */
public record InfillDraft(
        String name,
        InfillSettings source,
        Bay bay,
        Evaluator thickness,
        Function<double[], MasonryGrade> masonry,
        List<Evaluator> opening,
        Function<double[], Overrides> overrides,
        Evaluator error) {

    /** The model of one sample, whose frame has these nodes and members. */
    InfillPanel panel(double[] slots, double[][] coordinates, List<FrameMember> members) {
        double[] spans = bay.spans(coordinates);
        double[] halfDepths = IntStream.range(0, 4)
                .mapToDouble(side -> bay.halfDepth(side, coordinates, members))
                .toArray();
        MasonryGrade grade = masonry.apply(slots);
        try {
            return new InfillPanel(
                    new InfillPanel.Drawing(
                            spans[0],
                            spans[1],
                            spans[0] - halfDepths[0] - halfDepths[2],
                            spans[1] - halfDepths[1] - halfDepths[3],
                            thickness.at(slots),
                            grade,
                            opening.isEmpty()
                                    ? 0
                                    : Positive.require(
                                            "the opening's width",
                                            opening.get(0).at(slots)),
                            opening.isEmpty()
                                    ? 0
                                    : Positive.require(
                                            "the opening's height",
                                            opening.get(1).at(slots))),
                    overrides.apply(slots));
        } catch (IllegalArgumentException impossible) {
            throw new IllegalArgumentException(
                    "in the infill panel " + name + ", " + impossible.getMessage(), impossible);
        }
    }

    Stream<StrutElement> struts(double[] slots, double[][] coordinates, List<FrameMember> members) {
        InfillPanel panel = panel(slots, coordinates, members);
        Polyline backbone = panel.strut(error.at(slots));
        return Stream.of(0, 1).map(strut -> new StrutElement(backbone, panel.columnShare(), bay.columnEnds(strut)));
    }
}
