package org.betaframe.study.internal.section;

import java.util.function.Function;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.Evaluator;
import org.betaframe.fe.Space;
import org.betaframe.fe.material.MaterialLaw;
import org.betaframe.fe.section.CrossSection;
import org.betaframe.fe.section.UniaxialSection;
import org.betaframe.model.ElasticSection;
import org.betaframe.model.FibreSection;
import org.betaframe.model.MomentCurvatureSection;
import org.betaframe.model.RcCircleSection;
import org.betaframe.model.RcRectangleSection;
import org.betaframe.model.Section;
import org.betaframe.model.SectionVisitor;
import org.betaframe.model.SteelISection;
import org.betaframe.model.Study;
import org.betaframe.model.TrussSection;
import org.betaframe.structural.Parametric;
import org.betaframe.study.internal.material.MaterialCatalog;
import org.betaframe.study.internal.scope.Catalog;
import org.betaframe.study.internal.scope.Fields;
import org.betaframe.study.internal.scope.Symbols;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Compiles {@code sections}, each to its cross-section as a function of the variables. */
@NonNullByDefault({})
public final class SectionCompiler implements SectionVisitor<Function<double[], CrossSection>> {
    private final SectionFields parts;

    private SectionCompiler(SectionFields parts) {
        this.parts = parts;
    }

    public static Catalog<Parametric<CrossSection>> compile(
            Study study, Symbols symbols, Space space, MaterialCatalog materials) {
        Catalog<Parametric<CrossSection>> sections = new Catalog<>("section");
        for (Section section : study.getSections()) {
            Fields fields = Fields.random(symbols);
            SectionFields parts = new SectionFields(fields, materials, space);
            Function<double[], CrossSection> flexural = new SectionCompiler(parts).dispatch(section);
            sections.put(section.getName(), fields.finish(section, new ShearCompiler(parts, section).addTo(flexural)));
        }
        return sections;
    }

    @Override
    public Function<double[], CrossSection> visit(ElasticSection section) {
        return new ElasticSectionCompiler(parts).compile(section);
    }

    @Override
    public Function<double[], CrossSection> visit(MomentCurvatureSection section) {
        return new MomentCurvatureCompiler(parts).compile(section);
    }

    @Override
    public Function<double[], CrossSection> visit(TrussSection section) {
        Function<double[], MaterialLaw> law = parts.material(section, "material");
        Evaluator area = parts.fields().real(section, "area", Dimension.AREA);
        return slots -> new UniaxialSection(law.apply(slots), area.at(slots), parts.space() != Space.PLANE);
    }

    @Override
    public Function<double[], CrossSection> visit(FibreSection section) {
        return new FibreSectionCompiler(parts).compile(section);
    }

    @Override
    public Function<double[], CrossSection> visit(RcRectangleSection section) {
        return new RcSectionCompiler(parts, section, new RcRectangleCompiler(parts).compile(section)).compile();
    }

    @Override
    public Function<double[], CrossSection> visit(RcCircleSection section) {
        return new RcSectionCompiler(parts, section, new RcCircleCompiler(parts).compile(section)).compile();
    }

    @Override
    public Function<double[], CrossSection> visit(SteelISection section) {
        return new SteelICompiler(parts).compile(section);
    }
}
