package org.betaframe.study.internal.plausibility;

import java.util.List;
import java.util.stream.Stream;
import org.betaframe.expression.Dimension;
import org.betaframe.members.DerivedValue;
import org.betaframe.members.concrete.RcSection;
import org.betaframe.members.masonry.InfillPanel;
import org.betaframe.model.InfillSettings;
import org.betaframe.model.MemberSettings;
import org.betaframe.model.OverriddenValue;
import org.betaframe.structural.DrawnMember;
import org.betaframe.structural.QuantityUnits;

/** Checks the values that a study gives in place of derived ones. A drift in per cent would otherwise keep a member from failing. */
record OverrideChecks(Inspection inspection) {
    private static final Range CORE_STRESS = Range.ofStress("a confined core's strength", 5, 20, 120, 400);
    private static final Range CORE_STRAIN = Range.ofRatio("a confined core's strain", 5e-4, 0.002, 0.05, 0.19);

    /** The largest factor between a member's override and its derived value that is not doubted. */
    private static final double LARGEST_FACTOR = 10;

    boolean checkSection(List<OverriddenValue> given) {
        return given.stream()
                .allMatch(entry -> RcSection.QUANTITIES.stream()
                        .filter(quantity -> quantity.key().equals(entry.getName()))
                        .allMatch(quantity -> Stream.of(CORE_STRESS, CORE_STRAIN)
                                .filter(range -> range.dimension().equals(QuantityUnits.dimension(quantity)))
                                .allMatch(range -> inspection.check(entry, "value", range))));
    }

    /** @param model of the first member that has these settings */
    void checkMember(MemberSettings settings, DrawnMember model) {
        for (OverriddenValue entry : settings.getOverrides()) {
            model.withoutOverrides().stream()
                    .filter(derived -> derived.quantity().key().equals(entry.getName()))
                    .findFirst()
                    .ifPresentOrElse(
                            derived -> compare(entry, derived),
                            () -> inspection.warn(
                                    entry,
                                    "",
                                    "this changes nothing, since a beam has no axial failure and a plane frame no values along z;"
                                            + " leave it out"));
        }
    }

    /** @param model of the first panel that has these settings */
    void checkPanel(InfillSettings settings, InfillPanel model) {
        for (OverriddenValue entry : settings.getOverrides()) {
            model.withoutOverrides().stream()
                    .filter(derived -> derived.quantity().key().equals(entry.getName()))
                    .forEach(derived -> compare(entry, derived));
        }
    }

    /** Zero and a huge power of ten are the usual ways to say "none" and "never". */
    private void compare(OverriddenValue entry, DerivedValue derived) {
        Dimension dimension = QuantityUnits.dimension(derived.quantity());
        double usual = inspection.toSi(derived.value(), dimension);
        inspection
                .read(entry, "value", dimension)
                .filter(given -> given.value() > 0
                        && usual > 0
                        && Math.max(given.value() / usual, usual / given.value()) > LARGEST_FACTOR
                        && !(given.typed() >= 1e6 && given.isPowerOfTen()))
                .ifPresent(given -> inspection.warn(
                        given,
                        "is " + Inspection.digits(given.value() / usual) + " times the derived "
                                + inspection.show(usual, dimension) + "; check it and its unit"));
    }
}
