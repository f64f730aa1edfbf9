package org.betaframe.study.internal.analysis;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.Space;
import org.betaframe.fe.Topology;
import org.betaframe.fe.analysis.Floors;
import org.betaframe.fe.analysis.Modes;
import org.betaframe.model.Analysis;
import org.betaframe.model.Direction;
import org.betaframe.structural.AnalysedFrame;
import org.betaframe.structural.FramePlan;
import org.betaframe.structural.Parametric;
import org.betaframe.structural.analysis.AnalysisPlan;
import org.betaframe.structural.analysis.Procedure;
import org.betaframe.study.internal.action.SeismicActions;
import org.betaframe.study.internal.scope.Fields;
import org.betaframe.study.internal.structure.FrameDraft;

/**
 * What the compilers of every type of analysis work with.
 *
 * @param subject empty if the structure has errors
 */
public record AnalysisDraft(
        Analysis analysis,
        FrameDraft frame,
        Fields fields,
        MemberRemovalCompiler removal,
        Optional<AnalysedFrame> subject,
        SeismicActions actions,
        ModelDigest digest) {
    static final int MOST_STEPS = 100_000;
    static final int MOST_MODES = 200;

    /** The drift at which a frame has collapsed, unless its analysis gives another. */
    static final double COLLAPSE_DRIFT = 0.1;

    /** @param intact empty if the structure has errors */
    public static AnalysisDraft of(
            Analysis analysis,
            FrameDraft frame,
            Optional<FramePlan> intact,
            SeismicActions actions,
            ModelDigest digest) {
        Fields fields = Fields.random(frame.shape.symbols);
        MemberRemovalCompiler removal = new MemberRemovalCompiler(analysis, frame, fields, intact);
        return new AnalysisDraft(
                analysis,
                frame,
                fields,
                removal,
                fields.present(removal.structure())
                        .map(structure -> new AnalysedFrame(
                                analysis.getName(), structure, fields.symbols.units, fields.symbols.means)),
                actions,
                digest);
    }

    double[] means() {
        return fields.symbols.means;
    }

    Floors floors() {
        return new Floors(frame.floors.stream().mapToInt(Integer::intValue).toArray());
    }

    Freedom direction(Direction direction) {
        if (direction == Direction.Y && frame.space == Space.PLANE) {
            fields.error(analysis, "direction", "a plane frame is loaded along x; its y is up");
        }
        return direction == Direction.Y && frame.space != Space.PLANE ? Freedom.UY : Freedom.UX;
    }

    /** Makes the analysis depend on the masses, and complains if none can move in this direction. */
    void needMass(Freedom direction) {
        subject.ifPresent(found -> {
            fields.variables.or(found.structure().masses().variables());
            Topology topology = found.frame(means()).topology();
            double[][] masses = found.masses(means());
            if (IntStream.range(0, masses.length)
                    .noneMatch(node -> masses[node][direction.ordinal()] > 0 && topology.canMove(node, direction))) {
                fields.error(
                        analysis,
                        "no mass can move along " + direction.axisName()
                                + "; give the structure 'masses', or 'massFromGravity: true'");
            }
        });
    }

    /** The modes at the means; empty if there are errors, or the frame cannot carry its gravity, which the run then reports. */
    Optional<Modes> modesAtMeans(int count) {
        try {
            return subject.isPresent() && fields.isSound()
                    ? Optional.of(subject.get().modesAtMeans(count))
                    : Optional.empty();
        } catch (NoEquilibriumException unstable) {
            return Optional.empty();
        }
    }

    /** The number of modes that a key asks for, or else as many as the masses allow up to a usual number. */
    int modeCount(String key, int usual) {
        int wanted = fields.count(analysis, key, 1, MOST_MODES, usual);
        int possible = modesAtMeans(wanted).map(Modes::count).orElse(wanted);
        if (possible == 0) {
            fields.error(analysis, "no mass can move; give the structure 'masses', or 'massFromGravity: true'");
        } else if (possible < wanted && Fields.has(analysis, key)) {
            fields.error(
                    analysis,
                    key,
                    "the structure's masses give it only " + possible + (possible == 1 ? " mode" : " modes"));
        }
        return possible;
    }

    /** Returns the node, having complained if it cannot be pushed. */
    int movable(int node, Freedom freedom, Consumer<String> complain) {
        String name = frame.nodes.get(node).name();
        int leader = freedom.isInFloorPlane() ? frame.centres.getOrDefault(node, node) : node;
        boolean movesWithAFloor = freedom.isInFloorPlane() && frame.centres.containsValue(leader);
        if (frame.nodes.get(leader).held()[freedom.ordinal()]) {
            complain.accept("a support holds " + name + " along " + freedom.axisName() + ", so it cannot be pushed");
        } else if (!movesWithAFloor
                && subject.filter(found -> found.structure().topology().canMove(node, freedom))
                        .isEmpty()
                && removal.damage().filter(found -> found.isStranded(leader)).isPresent()) {
            complain.accept("no member is left at " + name + ", so it cannot be pushed");
        } else if (subject.filter(found -> !found.structure().topology().canMove(node, freedom))
                .isPresent()) {
            complain.accept(name + " is tied to a support along " + freedom.axisName() + ", so it cannot be pushed");
        }
        return node;
    }

    /** The analysis' plan; empty if anything in it has errors. */
    <T> Optional<AnalysisPlan> finish(
            Function<double[], T> builder, BiFunction<AnalysedFrame, Parametric<T>, Procedure> procedure) {
        return fields.finish(analysis, builder).map(compiled -> {
            FramePlan structure = subject.orElseThrow().structure();
            fields.variables.or(structure.frame().variables());
            return new AnalysisPlan(
                    analysis.getName(),
                    structure,
                    fields.variables.stream().toArray(),
                    procedure.apply(subject.orElseThrow(), compiled),
                    digest.origin(analysis, fields.variables));
        });
    }

    boolean hasRcMembers() {
        return subject.filter(found -> !found.structure().rcMembers().isEmpty()).isPresent();
    }
}
