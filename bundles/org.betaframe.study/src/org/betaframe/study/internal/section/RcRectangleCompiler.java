package org.betaframe.study.internal.section;

import java.util.function.Function;
import org.betaframe.expression.Evaluator;
import org.betaframe.fe.section.RcRectangle;
import org.betaframe.members.concrete.RcSection;
import org.betaframe.model.RcRectangleSection;

/** Compiles the outline and the bars of an {@code rc-rectangle}. */
record RcRectangleCompiler(SectionFields parts) {

    RcSectionCompiler.Shape compile(RcRectangleSection section) {
        Evaluator width = parts.length(section, "width");
        Evaluator depth = parts.length(section, "depth");
        Evaluator cover = parts.length(section, "cover");
        Function<double[], RcRectangle.Bars> top = parts.bars(section.getTop());
        Function<double[], RcRectangle.Bars> bottom = parts.bars(section.getBottom());
        Function<double[], RcRectangle.Bars> sides = parts.bars(section.getSides());
        Function<double[], RcRectangle> outline = slots -> new RcRectangle(
                width.at(slots),
                depth.at(slots),
                cover.at(slots),
                top.apply(slots),
                bottom.apply(slots),
                sides.apply(slots));
        return new RcSectionCompiler.Shape(
                parts.layers(section),
                slots -> outline.apply(slots)::fibres,
                slots -> (concrete, steel, hoops, meshing, overrides) ->
                        RcSection.of(outline.apply(slots), concrete, steel, hoops, meshing, overrides));
    }
}
