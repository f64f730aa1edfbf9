package org.betaframe.study.internal.section;

import java.util.List;
import java.util.function.Function;
import org.betaframe.expression.Evaluator;
import org.betaframe.fe.section.RcCircle;
import org.betaframe.fe.section.RcRectangle;
import org.betaframe.members.concrete.RcSection;
import org.betaframe.model.HoopSet;
import org.betaframe.model.RcCircleSection;

/** Compiles the outline and the bars of an {@code rc-circle}. */
record RcCircleCompiler(SectionFields parts) {
    /** The number of fibres grows with the square of the layers, in a plane too. */
    private static final int MOST_LAYERS = 100;

    RcSectionCompiler.Shape compile(RcCircleSection section) {
        Evaluator diameter = parts.length(section, "diameter");
        Evaluator cover = parts.length(section, "cover");
        Function<double[], RcRectangle.Bars> bars = parts.bars(section.getBars());
        HoopSet given = section.getHoops();
        for (String key : List.of("legs", "crossLegs")) {
            if (given != null
                    && parts.fields()
                                    .number(given, key, RcSectionCompiler.USUAL_LEGS)
                                    .at(parts.fields().symbols.means)
                            != RcSectionCompiler.USUAL_LEGS) {
                parts.fields()
                        .symbols
                        .diagnostics
                        .warning(
                                given,
                                key,
                                "a round section is taken to have one circular hoop or spiral, so this changes nothing; leave it out");
            }
        }
        Function<double[], RcCircle> outline =
                slots -> new RcCircle(diameter.at(slots), cover.at(slots), bars.apply(slots));
        return new RcSectionCompiler.Shape(
                parts.layers(section, MOST_LAYERS),
                slots -> outline.apply(slots)::fibres,
                slots -> (concrete, steel, hoops, meshing, overrides) ->
                        RcSection.of(outline.apply(slots), concrete, steel, hoops, meshing, overrides));
    }
}
