package org.betaframe.fe.spring;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.betaframe.fe.Element;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.internal.Require;
import org.betaframe.fe.internal.element.ElementBlock;
import org.betaframe.fe.material.BimodularElastic;
import org.betaframe.fe.material.Hysteretic;
import org.betaframe.fe.material.MaterialLaw;
import org.betaframe.fe.material.MultilinearEnvelope;
import org.betaframe.fe.material.Polyline;
import org.betaframe.fe.material.Series;

/**
 * One of the two diagonals of an infill panel, which follow each other among the elements. It is built when the frame already carries its gravity loads, and takes only
 * compression. It unloads along the slope K / √μ, for the initial stiffness K and the largest shortening μ so far in multiples of
 * that at cracking, and then stays slack until it returns to that line.
 *
 * @param backbone the compression against the shortening at cracking, at the peak and at the start of the residual strength
 * @param columnShare the part of its horizontal force that passes through the column at each of its ends
 * @param columns the ends of members on which it bears
 */
public record StrutElement(Polyline backbone, double columnShare, List<ColumnEnd> columns) implements Connector {
    private static final Connection LINK = new Connection(
            Optional.empty(),
            Optional.empty(),
            Optional.of(new Connection.Link(new double[] {0.5, 0.5}, Optional.empty())));

    /** The law needs an envelope in tension too, which gets this part of that in compression. */
    private static final double TOKEN_TENSION = 1e-6;

    private static final double UNLOADING_EXPONENT = 0.5;

    /** The stiffness of a nearly rigid contact, over that of the strut. */
    private static final double CONTACT = 1e4;

    /** @param side 0 for the member's start, 1 for its end */
    public record ColumnEnd(int member, int side) {}

    public StrutElement {
        Require.that(backbone.lines() == 3, "a strut's backbone", "must have three points");
        columns = List.copyOf(columns);
    }

    /** The force against the elongation, with tension positive. */
    MaterialLaw law() {
        return new Hysteretic(
                new MultilinearEnvelope(scaled(1, TOKEN_TENSION), backbone), 1, 0, 0, 0, UNLOADING_EXPONENT);
    }

    /** The same against the strain of a truss of this length, as a law that is alike in both senses behind a nearly rigid contact. */
    public MaterialLaw lawOfTruss(double length) {
        MaterialLaw bothSenses = new Hysteretic(
                new MultilinearEnvelope(scaled(length, 1), scaled(length, 1)), 1, 1, 0, 0, UNLOADING_EXPONENT);
        return new Series(List.of(bothSenses, new BimodularElastic(0, CONTACT * bothSenses.initialModulus())));
    }

    private Polyline scaled(double length, double factor) {
        return Polyline.fromOrigin(
                IntStream.rangeClosed(1, 3)
                        .mapToDouble(point -> backbone.strain(point) / length)
                        .toArray(),
                IntStream.rangeClosed(1, 3)
                        .mapToDouble(point -> factor * backbone.stress(point))
                        .toArray());
    }

    @Override
    public Connection connection() {
        return LINK;
    }

    @Override
    public List<Freedom> freedoms() {
        return List.of(Freedom.UX);
    }

    @Override
    public <R> R match(
            Function<SpringElement, R> ofSpring,
            Function<DamperElement, R> ofDamper,
            Function<StrutElement, R> ofStrut) {
        return ofStrut.apply(this);
    }

    @Override
    public Element withMembersAt(IntUnaryOperator newNumber) {
        return new StrutElement(
                backbone,
                columnShare,
                columns.stream()
                        .map(end -> new ColumnEnd(newNumber.applyAsInt(end.member), end.side))
                        .toList());
    }

    @Override
    public ElementBlock newBlock(Frame frame, int[] elements) {
        return new StrutBlock(frame, elements);
    }
}
