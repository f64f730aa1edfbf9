package org.betaframe.study.internal.section;

import java.util.function.Function;
import org.betaframe.expression.Evaluator;
import org.betaframe.fe.material.MaterialLaw;
import org.betaframe.fe.section.FibreLayout;
import org.betaframe.fe.section.RcRectangle;
import org.betaframe.members.concrete.RcSection;
import org.betaframe.model.RcRectangleSection;

/** Compiles the outline and the bars of an {@code rc-rectangle}. */
record RcRectangleCompiler(SectionFields parts) {
    private record Rectangle(Function<double[], RcRectangle> outline, int layers) implements RcSectionCompiler.Shape {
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

    RcSectionCompiler.Shape compile(RcRectangleSection section) {
        Evaluator width = parts.length(section, "width");
        Evaluator depth = parts.length(section, "depth");
        Evaluator cover = parts.length(section, "cover");
        Function<double[], RcRectangle.Bars> top = parts.bars(section.getTop());
        Function<double[], RcRectangle.Bars> bottom = parts.bars(section.getBottom());
        Function<double[], RcRectangle.Bars> sides = parts.bars(section.getSides());
        return new Rectangle(
                slots -> new RcRectangle(
                        width.at(slots),
                        depth.at(slots),
                        cover.at(slots),
                        top.apply(slots),
                        bottom.apply(slots),
                        sides.apply(slots)),
                parts.layers(section));
    }
}
