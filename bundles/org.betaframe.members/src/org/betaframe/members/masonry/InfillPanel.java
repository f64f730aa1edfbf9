package org.betaframe.members.masonry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.betaframe.fe.material.Polyline;
import org.betaframe.members.DerivedValue;
import org.betaframe.members.OutOfRange;
import org.betaframe.members.Overrides;
import org.betaframe.members.Positive;
import org.betaframe.members.Quantity;

/**
 * An unreinforced masonry panel that touches its frame on all sides, with the backbone of Panagiotakos and Fardis (1996). It is a
 * shear panel of the stiffness G t L / h until it cracks at fv t L, peaks at 1.3 times that force, and falls to a residual one.
 * The forces are horizontal, and the drifts are over the height between the beams' axes.
 */
public final class InfillPanel {
    private static final String BACKBONE = "Panagiotakos and Fardis (1996)";
    private static final String FITTED = "Fitted to tests of infilled frames";

    private static final Quantity CLEAR_LENGTH =
            new Quantity("clearLength", "Clear length", Quantity.Kind.LENGTH, "Between the columns");
    private static final Quantity CLEAR_HEIGHT =
            new Quantity("clearHeight", "Clear height", Quantity.Kind.LENGTH, "Between the beams");
    private static final Quantity SHEAR_STRENGTH = new Quantity(
            "fv", "Shear strength", Quantity.Kind.STRESS, "The masonry's, or fitted to tests of infilled frames");
    private static final Quantity MODULUS =
            new Quantity("E", "Elastic modulus", Quantity.Kind.STRESS, "The masonry's, or FEMA 356");
    private static final Quantity OPENING_FACTOR = new Quantity(
            "openingFactor",
            "Factor for the opening",
            Quantity.Kind.NUMBER,
            "Decanini, Liberatore and Mollaioli (2014)");
    private static final Quantity CRACKING_FORCE =
            new Quantity("crackingForce", "Force at cracking", Quantity.Kind.FORCE, BACKBONE);
    private static final Quantity CRACKING_DRIFT =
            new Quantity("crackingDrift", "Drift at cracking", Quantity.Kind.NUMBER, BACKBONE);
    private static final Quantity PEAK_FORCE = new Quantity("peakForce", "Peak force", Quantity.Kind.FORCE, BACKBONE);
    private static final Quantity PEAK_DRIFT =
            new Quantity("peakDrift", "Drift at the peak", Quantity.Kind.NUMBER, FITTED);
    private static final Quantity RESIDUAL_FORCE =
            new Quantity("residualForce", "Residual force", Quantity.Kind.FORCE, BACKBONE);
    private static final Quantity RESIDUAL_DRIFT = new Quantity(
            "residualDrift", "Drift at the residual force", Quantity.Kind.NUMBER, "Dolšek and Fajfar (2008)");
    private static final Quantity COLUMN_SHARE = new Quantity(
            "columnShare",
            "Share of the force that shears a column",
            Quantity.Kind.NUMBER,
            "Celarec and Dolšek (2013)");

    /** The quantities that a panel's overrides may name. */
    public static final List<Quantity> QUANTITIES = List.of(
            CLEAR_LENGTH,
            CLEAR_HEIGHT,
            SHEAR_STRENGTH,
            MODULUS,
            OPENING_FACTOR,
            CRACKING_FORCE,
            CRACKING_DRIFT,
            PEAK_FORCE,
            PEAK_DRIFT,
            RESIDUAL_FORCE,
            RESIDUAL_DRIFT,
            COLUMN_SHARE);

    private static final double PEAK_OVER_CRACKING = 1.3;
    private static final double USUAL_PEAK_DRIFT = 0.008;
    private static final double RESIDUAL_SHARE = 0.1;

    /** The falling branch aims at no force at this multiple of the peak's drift. */
    private static final double END_OVER_PEAK = 5;

    private final Drawing drawing;
    private final Overrides overrides;
    private final Map<Quantity, Double> values = new HashMap<>();
    private final List<DerivedValue> usual = new ArrayList<>();

    /**
     * A panel and its bay.
     *
     * @param bay between the columns' axes, like the storey between the beams'
     * @param openingWidth zero without an opening, like its height
     */
    public record Drawing(
            double bay,
            double storey,
            double clearLength,
            double clearHeight,
            double thickness,
            MasonryGrade masonry,
            double openingWidth,
            double openingHeight) {}

    /** @throws IllegalArgumentException if the drawing or the overrides make no panel */
    public InfillPanel(Drawing drawing, Overrides overrides) {
        this.drawing = drawing;
        this.overrides = overrides;
        double length = take(CLEAR_LENGTH, drawing.clearLength);
        double height = take(CLEAR_HEIGHT, drawing.clearHeight);
        require(
                drawing.openingWidth < length && drawing.openingHeight <= height * (1 + 1e-9),
                "the opening must be narrower than the clear length, and no higher than the clear height");
        double area = take(OPENING_FACTOR, openingFactor()) * Positive.require("thickness", drawing.thickness) * length;
        double shearStrength = take(SHEAR_STRENGTH, drawing.masonry.shearStrength());
        double peak = take(PEAK_FORCE, PEAK_OVER_CRACKING * overrides.or(CRACKING_FORCE, shearStrength * area));
        double cracking = take(CRACKING_FORCE, peak / PEAK_OVER_CRACKING);
        double stiffness = 0.4 * take(MODULUS, drawing.masonry.modulus()) * area / height;
        double crackingDrift = take(CRACKING_DRIFT, cracking / stiffness / drawing.storey);
        // With an earlier peak a strut would unload along a line that passes the origin, and so create energy.
        double earliest = crackingDrift * Math.pow(peak / cracking, 2);
        double peakDrift = take(PEAK_DRIFT, Math.max(USUAL_PEAK_DRIFT, 2 * earliest));
        double residual = take(RESIDUAL_FORCE, RESIDUAL_SHARE * peak);
        double residualDrift =
                take(RESIDUAL_DRIFT, peakDrift * (END_OVER_PEAK - (END_OVER_PEAK - 1) * residual / peak));
        values.put(COLUMN_SHARE, overrides.or(COLUMN_SHARE, 0.5));
        require(
                cracking <= peak && residual < peak,
                "peakForce must be at least crackingForce, and above residualForce");
        require(
                peakDrift > earliest,
                "peakDrift must be above crackingDrift times the square of peakForce over crackingForce");
        require(residualDrift > peakDrift, "residualDrift must be above peakDrift");
        require(columnShare() <= 1, "columnShare must be from 0 to 1");
    }

    private double take(Quantity quantity, double derived) {
        usual.add(new DerivedValue(quantity, derived, false));
        values.put(quantity, overrides.positive(quantity, derived));
        return value(quantity);
    }

    private double value(Quantity quantity) {
        return Objects.requireNonNull(values.get(quantity));
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new IllegalArgumentException(rule);
        }
    }

    /** 0.55 exp(−3.5 a) + 0.44 exp(−2.5 l), for the opening's shares a of the area and l of the length. */
    private double openingFactor() {
        return drawing.openingWidth == 0
                ? 1
                : 0.55 * Math.exp(-3.5 * openArea()) + 0.44 * Math.exp(-2.5 * openLength());
    }

    private double openLength() {
        return drawing.openingWidth / value(CLEAR_LENGTH);
    }

    private double openArea() {
        return openLength() * drawing.openingHeight / value(CLEAR_HEIGHT);
    }

    /** The part of a strut's horizontal force that passes through the column at each of its ends. */
    public double columnShare() {
        return value(COLUMN_SHARE);
    }

    /** The shear that it adds to a column at its peak. */
    public double columnShear() {
        return columnShare() * value(PEAK_FORCE);
    }

    /**
     * The compression of a strut from corner to corner against its shortening.
     *
     * @param error the real panel's forces over the calculated ones
     */
    public Polyline strut(double error) {
        double cosine = drawing.bay / Math.hypot(drawing.bay, drawing.storey);
        return Polyline.fromOrigin(
                Stream.of(CRACKING_DRIFT, PEAK_DRIFT, RESIDUAL_DRIFT)
                        .mapToDouble(drift -> value(drift) * drawing.storey * cosine)
                        .toArray(),
                Stream.of(CRACKING_FORCE, PEAK_FORCE, RESIDUAL_FORCE)
                        .mapToDouble(force -> error * value(force) / cosine)
                        .toArray());
    }

    public List<DerivedValue> derived() {
        return QUANTITIES.stream()
                .map(quantity -> overrides.shown(quantity, value(quantity)))
                .toList();
    }

    /** For each quantity that must be positive, the value that it would have without its own override. */
    public List<DerivedValue> withoutOverrides() {
        return Collections.unmodifiableList(usual);
    }

    /** Where it lies outside the tests that the model was held to. */
    public List<OutOfRange> outsideValidity() {
        double strength = drawing.masonry.strength();
        double megapascal = drawing.masonry.megapascal();
        return Stream.of(
                        OutOfRange.of("fm in MPa", strength / megapascal, 0.8, 40),
                        OutOfRange.of(
                                "fv over the value that fm gives",
                                value(SHEAR_STRENGTH) / MasonryGrade.usualShearStrength(strength, megapascal),
                                0.5,
                                2),
                        OutOfRange.of(
                                "the clear length over the clear height",
                                value(CLEAR_LENGTH) / value(CLEAR_HEIGHT),
                                0.6,
                                2.1),
                        OutOfRange.of(
                                "the clear height over the thickness", value(CLEAR_HEIGHT) / drawing.thickness, 5, 35),
                        OutOfRange.of("the opening's share of the area", openArea(), 0, 0.35),
                        OutOfRange.of("the opening's share of the length", openLength(), 0, 0.35))
                .flatMap(Function.identity())
                .toList();
    }
}
