package org.betaframe.study.internal.plausibility;

import java.util.Map;
import org.betaframe.expression.Dimension;
import org.betaframe.model.Concrete;
import org.betaframe.model.ConcreteMaterial;
import org.betaframe.model.FibreSection;
import org.betaframe.model.Material;
import org.betaframe.model.RebarMaterial;
import org.betaframe.model.Section;
import org.betaframe.model.Steel;
import org.betaframe.model.SteelISection;
import org.eclipse.jdt.annotation.Nullable;

/** Checks that each material of a section is of the kind that its place calls for. */
record MaterialRoles(Inspection inspection, Map<String, Material> materials) {
    void checkReinforcedConcrete(Section section, String concrete, @Nullable String core, String steel) {
        if (isConcrete(steel)) {
            inspection.warn(
                    section, "steel", "the bars are of '" + steel + "', which is a law of concrete; name a steel");
        }
        checkConcrete(section, "concrete", concrete);
        if (core != null) {
            checkConcrete(section, "core", core);
            if (materials.get(core) instanceof Concrete inner
                    && materials.get(concrete) instanceof Concrete outer
                    && strength(inner) < strength(outer)
                    && crushingStrain(inner) < crushingStrain(outer)) {
                inspection.warn(
                        section,
                        "core",
                        "the core's '" + core + "' is weaker and more brittle than the cover's '" + concrete
                                + "'; 'concrete' and 'core' may be swapped");
            }
        }
    }

    private void checkConcrete(Section section, String key, String name) {
        Material material = materials.get(name);
        if (material instanceof Steel || material instanceof RebarMaterial) {
            inspection.warn(section, key, "the concrete is '" + name + "', which is a law of steel; name a concrete");
        } else if (isConcrete(name) && inspection.slips() == 0) {
            inspection.check(
                    material,
                    "fc",
                    Range.ofStress(
                            "reinforced concrete",
                            MaterialChecks.LEAST_OF_CONCRETE / 1e6,
                            15,
                            90,
                            Double.POSITIVE_INFINITY));
        }
    }

    void checkSteelShape(SteelISection section) {
        if (isConcrete(section.getMaterial())) {
            inspection.warn(
                    section,
                    "material",
                    "the steel shape is of '" + section.getMaterial() + "', which is a law of concrete; name a steel");
        }
    }

    /** Single fibres of concrete are written as bars too, so the doubt is of patches that have no other bars. */
    void checkBars(FibreSection section) {
        if (!section.getPatches().isEmpty()
                && !section.getBars().isEmpty()
                && section.getBars().stream().allMatch(bar -> isConcrete(bar.getMaterial()))) {
            inspection.warn(
                    section,
                    "bars",
                    "the bars are of '" + section.getBars().get(0).getMaterial()
                            + "', which is a law of concrete; name a steel");
        }
    }

    boolean isConcrete(String name) {
        return materials.get(name) instanceof Concrete || materials.get(name) instanceof ConcreteMaterial;
    }

    private double strength(Concrete concrete) {
        return inspection.value(concrete, "fc", Dimension.STRESS);
    }

    private double crushingStrain(Concrete concrete) {
        return inspection.value(concrete, "epscu", Dimension.NONE);
    }
}
