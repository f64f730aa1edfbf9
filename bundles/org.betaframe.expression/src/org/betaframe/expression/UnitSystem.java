package org.betaframe.expression;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A study's units. Stress and mass have their own, and every other dimension derives from length, force and the
 * second. The solver works in the consistent system of the study's length and force.
 */
public final class UnitSystem {
    /** The dimensions that a study gives units for, by their keys. */
    public static final Map<String, Dimension> BASES = Map.of(
            "length", Dimension.LENGTH, "force", Dimension.FORCE, "stress", Dimension.STRESS, "mass", Dimension.MASS);

    private final Map<Dimension, Unit> declared;

    public UnitSystem(Collection<Unit> declared) {
        this.declared = declared.stream().collect(Collectors.toUnmodifiableMap(Unit::dimension, unit -> unit));
    }

    /** The keys under {@code units} that this dimension needs and the study lacks. */
    public List<String> missingFor(Dimension dimension) {
        List<String> needed = new ArrayList<>();
        if (dimension.equals(Dimension.STRESS) || dimension.equals(Dimension.MASS)) {
            needed.add(dimension.equals(Dimension.STRESS) ? "stress" : "mass");
        } else {
            if (dimension.length() != 0) {
                needed.add("length");
            }
            if (dimension.force() != 0) {
                needed.add(dimension.equals(Dimension.ROTARY_MASS) ? "mass" : "force");
            }
        }
        needed.removeIf(key -> declared.containsKey(BASES.get(key)));
        return needed;
    }

    /** The size of the study's unit of a dimension, in newtons, metres and seconds. */
    public double size(Dimension dimension) {
        if (dimension.equals(Dimension.ROTARY_MASS)) {
            return size(Dimension.MASS) * size(Dimension.AREA);
        }
        if (isOtherPowerOfStress(dimension)) {
            return Math.pow(size(Dimension.STRESS), dimension.force());
        }
        return declared.containsKey(dimension) ? declared.get(dimension).size() : consistentSize(dimension);
    }

    /** The factor from the study's unit of a dimension to the consistent one, such as 1000 from MPa to kN/m². */
    public double toConsistent(Dimension dimension) {
        return size(dimension) / consistentSize(dimension);
    }

    /** One MPa in the consistent unit of stress, for the equations that hold only in MPa. */
    public double megapascal() {
        return 1e6 / size(Dimension.STRESS) * toConsistent(Dimension.STRESS);
    }

    /** The study's unit of a dimension as text; empty if the study does not say. */
    public String symbol(Dimension dimension) {
        if (!missingFor(dimension).isEmpty()) {
            return "";
        }
        if (dimension.equals(Dimension.ROTARY_MASS)) {
            return symbol(Dimension.MASS) + "*" + symbol(Dimension.AREA);
        }
        if (isOtherPowerOfStress(dimension)) {
            return new Dimension(0, dimension.force(), 0).spell("(" + symbol(Dimension.STRESS) + ")", "", "");
        }
        return declared.containsKey(dimension)
                ? declared.get(dimension).symbol()
                : dimension.spell(
                        base(Dimension.FORCE).symbol(), base(Dimension.LENGTH).symbol(), "s");
    }

    private boolean isOtherPowerOfStress(Dimension dimension) {
        return dimension.isPowerOfStress() && dimension.force() != 1 && declared.containsKey(Dimension.STRESS);
    }

    private double consistentSize(Dimension dimension) {
        return Math.pow(base(Dimension.LENGTH).size(), dimension.length())
                * Math.pow(base(Dimension.FORCE).size(), dimension.force());
    }

    private Unit base(Dimension dimension) {
        return declared.getOrDefault(dimension, new Unit("", dimension, 1));
    }
}
