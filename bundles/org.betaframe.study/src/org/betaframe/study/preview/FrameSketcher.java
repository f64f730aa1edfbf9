package org.betaframe.study.preview;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.Evaluator;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.section.CrossSection;
import org.betaframe.fe.section.UniaxialSection;
import org.betaframe.model.Damper;
import org.betaframe.model.Element;
import org.betaframe.model.MemberGroup;
import org.betaframe.model.MemberSettings;
import org.betaframe.model.RegularFrame;
import org.betaframe.model.Releases;
import org.betaframe.model.Structure;
import org.betaframe.structural.Parametric;
import org.betaframe.study.internal.scope.Fields;
import org.betaframe.study.internal.scope.Symbols;
import org.betaframe.study.internal.structure.FrameDraft;
import org.betaframe.study.internal.structure.InfillDraft;
import org.betaframe.study.internal.structure.StructureCompiler;

/** Turns a frame's draft into its sketch. */
final class FrameSketcher {
    private final FrameDraft draft;
    private final Symbols symbols;
    private final List<FrameSketch.Joint> joints;
    private final Map<Parametric<CrossSection>, Boolean> isOfTruss = new IdentityHashMap<>();

    FrameSketcher(FrameDraft draft, Symbols symbols) {
        this.draft = draft;
        this.symbols = symbols;
        joints = IntStream.range(0, draft.nodes.size()).mapToObj(this::joint).toList();
    }

    FrameSketch sketch(Optional<Structure> structure) {
        return new FrameSketch(
                draft.space.dimension(),
                joints,
                draft.members.stream().map(this::member).toList(),
                draft.springs.stream().map(this::connector).toList(),
                draft.dampers.stream().map(this::connector).toList(),
                structure.map(this::ties).orElse(List.of()),
                draft.infills.stream().map(this::panel).toList());
    }

    private FrameSketch.Panel panel(InfillDraft infill) {
        OptionalInt group = OptionalInt.empty();
        if (infill.source().eContainer() instanceof RegularFrame frame) {
            group = OptionalInt.of(frame.getInfills().indexOf(infill.source()));
        }
        return new FrameSketch.Panel(
                infill.name(),
                Arrays.stream(infill.bay().corners()).mapToObj(joints::get).toList(),
                group);
    }

    private FrameSketch.Span member(FrameDraft.MemberDraft member) {
        MemberSettings settings = (MemberSettings) member.source();
        Releases releases = settings.getReleases();
        boolean isTruss = settings.getElement() == Element.TRUSS
                || member.section()
                        .filter(section -> isOfTruss.computeIfAbsent(section, this::isUniaxial))
                        .isPresent();
        return new FrameSketch.Span(
                member.name(),
                joints.get(member.ends()[0]),
                joints.get(member.ends()[1]),
                total(member.loads(), Dimension.LINE_LOAD),
                settings instanceof MemberGroup,
                new FrameSketch.Hinges(
                        isTruss,
                        releases != null && !releases.getStart().isEmpty(),
                        releases != null && !releases.getEnd().isEmpty(),
                        settings.getHinges() != null));
    }

    private boolean isUniaxial(Parametric<CrossSection> section) {
        return section.build(symbols.means) instanceof UniaxialSection;
    }

    private FrameSketch.Connector connector(FrameDraft.ConnectorDraft connector) {
        return new FrameSketch.Connector(
                connector.name(),
                joints.get(connector.ends()[0]),
                joints.get(connector.ends()[1]),
                connector.source() instanceof Damper damper
                        ? List.of(damper.getFreedom().getLiteral())
                        : Stream.of(Freedom.values())
                                .map(Freedom::key)
                                .filter(key -> Fields.has(connector.source(), key))
                                .toList());
    }

    private List<FrameSketch.Tie> ties(Structure structure) {
        return Stream.concat(
                        structure.getEqualFreedoms().stream().map(equal -> tie(equal.getNodes(), false)),
                        structure.getRigidLinks().stream().map(link -> tie(link.getNodes(), true)))
                .toList();
    }

    private FrameSketch.Tie tie(List<String> nodes, boolean isRigid) {
        return new FrameSketch.Tie(
                nodes.stream()
                        .flatMap(name -> draft.nodeIndex.get(name).stream())
                        .map(joints::get)
                        .toList(),
                isRigid);
    }

    private FrameSketch.Joint joint(int index) {
        FrameDraft.NodeDraft node = draft.nodes.get(index);
        Map<String, Double> masses = new LinkedHashMap<>();
        for (Freedom freedom : draft.space.freedoms()) {
            total(
                            node.masses().getOrDefault(freedom, List.of()),
                            freedom.isRotation() ? Dimension.ROTARY_MASS : Dimension.MASS)
                    .ifPresent(mass -> masses.put(freedom.key(), mass));
        }
        return new FrameSketch.Joint(
                node.name(),
                Arrays.stream(Fields.at(node.coordinates(), symbols.means))
                        .boxed()
                        .toList(),
                draft.space.freedoms().stream()
                        .filter(freedom -> node.held()[freedom.ordinal()])
                        .map(Freedom::key)
                        .toList(),
                total(node.loads(), Dimension.FORCE),
                masses,
                Optional.ofNullable(draft.centres.get(index))
                        .map(centre -> draft.nodes.get(centre).name()),
                node.source() instanceof RegularFrame);
    }

    private OptionalDouble total(List<Evaluator> parts, Dimension dimension) {
        return parts.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        StructureCompiler.sum(parts, symbols.means) / symbols.units.toConsistent(dimension));
    }
}
