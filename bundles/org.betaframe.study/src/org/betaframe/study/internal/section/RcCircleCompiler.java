package org.betaframe.study.internal.section;

import java.util.List;
import java.util.function.Function;
import org.betaframe.expression.Evaluator;
import org.betaframe.fe.material.MaterialLaw;
import org.betaframe.fe.section.FibreLayout;
import org.betaframe.fe.section.RcCircle;
import org.betaframe.fe.section.RcRectangle;
import org.betaframe.members.concrete.RcSection;
import org.betaframe.model.HoopSet;
import org.betaframe.model.RcCircleSection;

/** Compiles the outline and the bars of an {@code rc-circle}. */
record RcCircleCompiler(SectionFields parts) {
    /** The number of fibres grows with the square of the layers, in a plane too. */
    private static final int MOST_LAYERS = 100;

    private record Circle(Function<double[], RcCircle> outline, int layers) implements RcSectionCompiler.Shape {
        @Override
        public FibreLayout fibres(
                double[] slots, FibreLayout.Builder start, MaterialLaw cover, MaterialLaw core, MaterialLaw steel) {
            return outline.apply(slots).fibres(start, cover, core, steel, layers);
        }

        @Override
        public RcSection confined(double[] slots, RcSectionCompiler.Details details) {
            return RcSection.of(
                    outline.apply(slots),
                    details.concrete(),
                    details.steel(),
                    details.hoops(),
                    details.meshing(),
                    details.overrides());
        }
    }

    RcSectionCompiler.Shape compile(RcCircleSection section) {
        Evaluator diameter = parts.length(section, "diameter");
        Evaluator cover = parts.length(section, "cover");
        Function<double[], RcRectangle.Bars> bars = parts.bars(section.getBars());
        HoopSet hoops = section.getHoops();
        for (String key : List.of("legs", "crossLegs")) {
            if (hoops != null
                    && parts.fields()
                                    .number(hoops, key, RcSectionCompiler.USUAL_LEGS)
                                    .at(parts.fields().symbols.means)
                            != RcSectionCompiler.USUAL_LEGS) {
                parts.fields()
                        .symbols
                        .diagnostics
                        .warning(
                                hoops,
                                key,
                                "a round section is taken to have one circular hoop or spiral, so this changes nothing; leave it out");
            }
        }
        return new Circle(
                slots -> new RcCircle(diameter.at(slots), cover.at(slots), bars.apply(slots)),
                parts.layers(section, MOST_LAYERS));
    }
}
