package org.betaframe.study.internal.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.betaframe.model.RegularFrame;
import org.betaframe.model.Structure;
import org.betaframe.model.Study;

/** How large a study may be. The limits lie well above real use, and are checked before anything of that size is built. */
public final class SizeLimits {
    public static final int FIBRES_OF_A_SECTION = 50_000;
    public static final long FIBRES_OF_A_FRAME = 10_000_000;

    private static final int NODES = 20_000;
    private static final int MEMBERS = 20_000;
    private static final int VARIABLES = 1000;

    private SizeLimits() {}

    /** Reports each limit that the study passes. */
    public static boolean admit(Study study, Diagnostics diagnostics) {
        Map<String, Integer> lists = Map.of(
                "constants",
                10_000,
                "correlations",
                10_000,
                "materials",
                5000,
                "sections",
                5000,
                "motions",
                2000,
                "spectra",
                1000,
                "actions",
                1000,
                "analyses",
                1000,
                "tasks",
                1000);
        List<String> excess = new ArrayList<>();
        new TreeMap<>(lists)
                .forEach((key, most) -> check(
                        ((List<?>) study.eGet(study.eClass().getEStructuralFeature(key))).size(), most, key, excess));
        int variables = study.getVariables().size() + ImpliedVariable.of(study).size();
        check(variables, VARIABLES, "variables", excess);
        Structure structure = study.getStructure();
        if (structure != null) {
            Optional<RegularFrame> frame = Optional.ofNullable(structure.getFrame());
            long bays = frame.map(given -> given.getBays().size()).orElse(0);
            long baysY = frame.map(given -> given.getBaysY().size()).orElse(0);
            long storeys = frame.map(given -> given.getStoreys().size()).orElse(0);
            long columns = frame.isPresent() ? (bays + 1) * (baysY + 1) : 0;
            check(structure.getNodes().size() + columns * (storeys + 1), NODES, "nodes", excess);
            check(
                    structure.getMembers().size() + storeys * (columns + bays * (baysY + 1) + baysY * (bays + 1)),
                    MEMBERS,
                    "members",
                    excess);
            check(
                    structure.getSprings().size() + structure.getDampers().size(),
                    MEMBERS,
                    "springs and dampers",
                    excess);
            check(structure.getInfills().size(), MEMBERS, "infill panels", excess);
            check(
                    structure.getEqualFreedoms().stream()
                                    .mapToLong(equal -> equal.getNodes().size() - 1)
                                    .sum()
                            + structure.getRigidLinks().stream()
                                    .mapToLong(link -> link.getNodes().size() - 1)
                                    .sum(),
                    2 * NODES,
                    "ties between two nodes",
                    excess);
        }
        // The members must be few enough to list before their variables are counted.
        int ofError = excess.isEmpty() ? new ErrorVariables(structure).names().size() : 0;
        if (excess.isEmpty() && variables + ofError > VARIABLES) {
            excess.add("the model's error adds " + ofError + " variables to the study's " + variables
                    + ", and the limit is " + VARIABLES
                    + "; in 'modelError', give a correlation of 1, or a dispersion of 0 to factors that do not matter");
        }
        excess.forEach(diagnostics::error);
        return excess.isEmpty();
    }

    private static void check(long count, int most, String what, List<String> excess) {
        if (count > most) {
            excess.add("the study has " + count + " " + what + ", and the limit is " + most);
        }
    }
}
