package org.betaframe.study.internal.plausibility;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.betaframe.expression.Dimension;
import org.betaframe.model.Bar;
import org.betaframe.model.BarRow;
import org.betaframe.model.ElasticSection;
import org.betaframe.model.FibreSection;
import org.betaframe.model.HoopSet;
import org.betaframe.model.MomentCurvatureSection;
import org.betaframe.model.Patch;
import org.betaframe.model.RcCircleSection;
import org.betaframe.model.RcRectangleSection;
import org.betaframe.model.Section;
import org.betaframe.model.SectionVisitor;
import org.betaframe.model.SteelISection;
import org.betaframe.model.TrussSection;
import org.betaframe.study.internal.scope.Fields;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Checks a section's sizes, bars and materials. Each visit tells whether its sizes are plausible. */
@NonNullByDefault({})
record SectionChecks(Inspection inspection, MaterialRoles roles) implements SectionVisitor<Boolean> {
    /** The upper bound leaves room for a wall. */
    private static final Range SIDE = Range.ofLength("the side of a concrete section", 0.03, 0.15, 1.5, 15);

    private static final Range DIAMETER = Range.ofLength("a round section's diameter", 0.05, 0.25, 2, 8);
    private static final Range COVER = Range.ofLength("a cover", 0.003, 0.015, 0.075, 0.16);
    private static final Range BAR = Range.ofLength("a bar's diameter", 0.0015, 0.008, 0.04, 0.08);
    private static final Range HOOP = Range.ofLength("a hoop's diameter", 0.001, 0.006, 0.016, 0.04);
    private static final Range SPACING = Range.ofLength("the hoops' spacing", 0.008, 0.05, 0.4, 1.2);
    private static final Range LEGS = Range.ofRatio("the number of legs", 1, 2, 8, 60);
    private static final Range STEEL_SIDE = Range.ofLength("the side of a steel shape", 0.02, 0.08, 1, 4);
    private static final Range PLATE = Range.ofLength("a steel plate's thickness", 7e-4, 0.004, 0.05, 0.16);
    private static final Range PATCH_EDGE = Range.ofLength("a patch's distance from the axis", 0, 0.05, 1, 15);
    private static final Range BAR_PLACE = Range.ofLength("a bar's distance from the axis", 0, 0.05, 1, 15);

    private static final double LEAST_REINFORCEMENT = 0.001;
    private static final double MOST_REINFORCEMENT = 0.12;

    /** The size in metres below which a whole section of patches is doubted. */
    private static final double LEAST_SIZE = 0.005;

    @Override
    public Boolean visit(ElasticSection section) {
        return new ElasticSectionChecks(inspection, section).check();
    }

    /** It has no size, and its laws may be rigid on purpose. */
    @Override
    public Boolean visit(MomentCurvatureSection section) {
        return true;
    }

    /** Its area is often 1, or huge, with a law to match. */
    @Override
    public Boolean visit(TrussSection section) {
        return true;
    }

    @Override
    public Boolean visit(RcRectangleSection section) {
        roles.checkReinforcedConcrete(section, section.getConcrete(), section.getCore(), section.getSteel());
        return inspection.check(section, "depth", SIDE)
                && inspection.check(section, "width", SIDE)
                && inspection.check(section, "cover", COVER)
                && arePlausible(section.getHoops())
                && new OverrideChecks(inspection).checkSection(section.getOverrides())
                && Stream.of(section.getTop(), section.getBottom(), section.getSides())
                        .allMatch(row -> row == null || inspection.check(row, "diameter", BAR))
                && isReinforcedPlausibly(
                        section,
                        area(section.getTop()) + area(section.getBottom()) + 2 * area(section.getSides()),
                        length(section, "width") * length(section, "depth"),
                        show(section, "width") + " by " + show(section, "depth"));
    }

    @Override
    public Boolean visit(RcCircleSection section) {
        roles.checkReinforcedConcrete(section, section.getConcrete(), section.getCore(), section.getSteel());
        return inspection.check(section, "diameter", DIAMETER)
                && inspection.check(section, "cover", COVER)
                && arePlausible(section.getHoops())
                && new OverrideChecks(inspection).checkSection(section.getOverrides())
                && inspection.check(section.getBars(), "diameter", BAR)
                && isReinforcedPlausibly(
                        section,
                        area(section.getBars()),
                        Math.PI / 4 * Math.pow(length(section, "diameter"), 2),
                        show(section, "diameter") + " in diameter");
    }

    /** A web such as 1e-6 thick is the usual way to leave it out. */
    @Override
    public Boolean visit(SteelISection section) {
        roles.checkSteelShape(section);
        return inspection.check(section, "depth", STEEL_SIDE)
                && inspection.check(section, "flangeWidth", STEEL_SIDE)
                && inspection.check(section, "flangeThickness", PLATE)
                && inspection.check(
                        section,
                        "webThickness",
                        PLATE,
                        web -> web.value() < PLATE.least() && web.isPowerOfTen() && web.typed() < 1e-3)
                && isStockyEnough(section, "flangeWidth", "flangeThickness", 80)
                && (length(section, "webThickness") < PLATE.least()
                        || isStockyEnough(section, "depth", "webThickness", 350));
    }

    @Override
    public Boolean visit(FibreSection section) {
        roles.checkBars(section);
        if (!section.getPatches().stream()
                        .allMatch(patch ->
                                inspection.check(patch, "y", PATCH_EDGE) && inspection.check(patch, "z", PATCH_EDGE))
                || !section.getBars().stream()
                        .allMatch(bar -> inspection.check(bar, "y", BAR_PLACE)
                                && inspection.check(bar, "z", BAR_PLACE)
                                && inspection.check(bar, "to", BAR_PLACE))) {
            return false;
        }
        if (section.getPatches().isEmpty()
                || !section.getQuadrilaterals().isEmpty()
                || !section.getSectors().isEmpty()) {
            return true;
        }
        Optional<Reading> farthest = section.getPatches().stream()
                .flatMap(patch -> inspection.readAll(patch, "y", Dimension.LENGTH).stream())
                .max(Comparator.comparingDouble(Reading::value));
        if (farthest.filter(edge -> edge.value() < LEAST_SIZE / 2).isPresent()) {
            inspection.warn(
                    farthest.get(),
                    "is as far as the section reaches from its axis; "
                            + LikelyUnit.advice(farthest.get(), PATCH_EDGE::isUsual));
            return false;
        }
        return farthest.isEmpty() || holdsItsBars(section, farthest.get().value());
    }

    private boolean arePlausible(HoopSet hoops) {
        return hoops == null
                || inspection.check(hoops, "diameter", HOOP)
                        && inspection.check(hoops, "spacing", SPACING)
                        && inspection.check(hoops, "legs", LEGS)
                        && inspection.check(hoops, "crossLegs", LEGS);
    }

    private boolean holdsItsBars(FibreSection section, double reach) {
        if (!section.getPatches().stream().allMatch(patch -> roles.isConcrete(patch.getMaterial()))) {
            return true;
        }
        List<Bar> bars = section.getBars().stream()
                .filter(bar -> !roles.isConcrete(bar.getMaterial()))
                .toList();
        Optional<Reading> outside = bars.stream()
                .flatMap(bar -> inspection.read(bar, "y", Dimension.LENGTH).stream())
                .filter(place -> place.value() > 1.5 * reach)
                .findFirst();
        if (outside.isPresent()) {
            inspection.warn(
                    outside.get(),
                    "puts a bar outside the concrete, which reaches " + inspection.show(reach, Dimension.LENGTH)
                            + " from the axis; y is measured from the member's axis, and not from a face");
            return false;
        }
        double concrete = section.getPatches().stream()
                .mapToDouble(patch -> side(patch, "y", patch.getY()) * side(patch, "z", patch.getZ()))
                .sum();
        return bars.isEmpty()
                || isReinforcedPlausibly(
                        section,
                        bars.stream()
                                .mapToDouble(bar -> inspection.value(bar, "area", Dimension.AREA)
                                        * inspection
                                                .read(bar, "count", Dimension.NONE)
                                                .map(Reading::value)
                                                .orElse(1.0))
                                .sum(),
                        concrete,
                        inspection.show(concrete, Dimension.AREA));
    }

    private double side(Patch patch, String key, List<String> texts) {
        double[] edges = Fields.at(
                Fields.random(inspection.symbols).reals(patch, key, texts, Dimension.LENGTH), inspection.symbols.means);
        return inspection.toSi(Math.abs(edges[1] - edges[0]), Dimension.LENGTH);
    }

    private boolean isReinforcedPlausibly(Section section, double steel, double concrete, String size) {
        double ratio = steel / concrete;
        if (ratio < LEAST_REINFORCEMENT || ratio > MOST_REINFORCEMENT) {
            inspection.warn(
                    section,
                    "",
                    "its bars of " + inspection.show(steel, Dimension.AREA) + " are " + Inspection.digits(100 * ratio)
                            + "% of a section of " + size
                            + ", where 0.3% to 6% is usual; check the sizes of both, and their units");
            return false;
        }
        return true;
    }

    private boolean isStockyEnough(SteelISection section, String side, String thickness, double mostSlender) {
        double slenderness = length(section, side) / length(section, thickness);
        if (slenderness > mostSlender) {
            inspection.warn(
                    section,
                    thickness,
                    "a plate of " + show(section, side) + " by " + show(section, thickness) + " is "
                            + Inspection.digits(slenderness)
                            + " times as wide as it is thick, and would buckle long before it yields; check both sizes");
            return false;
        }
        return true;
    }

    private double area(BarRow row) {
        return row == null
                ? 0
                : inspection.value(row, "count", Dimension.NONE) * Math.PI / 4 * Math.pow(length(row, "diameter"), 2);
    }

    private double length(EObject owner, String key) {
        return inspection.value(owner, key, Dimension.LENGTH);
    }

    private String show(EObject owner, String key) {
        return inspection.show(length(owner, key), Dimension.LENGTH);
    }
}
