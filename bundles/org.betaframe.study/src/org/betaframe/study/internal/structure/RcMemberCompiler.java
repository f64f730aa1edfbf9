package org.betaframe.study.internal.structure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.Evaluator;
import org.betaframe.fe.Frame;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.StrengthCheck;
import org.betaframe.fe.section.CrossSection;
import org.betaframe.members.ModelError;
import org.betaframe.members.Overrides;
import org.betaframe.members.concrete.RcMember;
import org.betaframe.members.concrete.RcSection;
import org.betaframe.members.joint.Joints;
import org.betaframe.model.Flag;
import org.betaframe.model.MemberSettings;
import org.betaframe.model.Section;
import org.betaframe.model.Structure;
import org.betaframe.structural.Parametric;
import org.betaframe.structural.RcModel;
import org.betaframe.study.internal.scope.Fields;
import org.betaframe.study.internal.scope.OverrideCompiler;
import org.betaframe.study.internal.section.RcSectionCompiler;

/**
 * Compiles the members that are modelled from their drawing. Their models need their lengths and their neighbours, so each sample of
 * the frame is first outlined with plain fibre members in their places.
 */
final class RcMemberCompiler {
    private final FrameDraft draft;
    private final Map<Integer, Member> members = new TreeMap<>();

    /** By the sections' places in the study. Empty for one that has errors. */
    private final Map<String, Optional<DrawnSection>> sections = new LinkedHashMap<>();

    private Map<Integer, MemberRuns.Piece> pieces = Map.of();
    private boolean hasJointHoops;

    /** @param fibres the same section as the other members know it */
    private record DrawnSection(String name, Parametric<RcSection> model, Parametric<CrossSection> fibres) {}

    private record Member(
            String name,
            DrawnSection section,
            Optional<Evaluator> shearSpan,
            Function<double[], Overrides> overrides,
            Function<double[], ModelError> error) {}

    /** Builds one sample of the frame with plain members. */
    interface Outliner {
        /** @param sections those of this sample that are built already, to which it adds */
        Frame outline(Map<Parametric<CrossSection>, CrossSection> sections);
    }

    RcMemberCompiler(FrameDraft draft) {
        this.draft = draft;
    }

    /** @param index the member's number in the frame */
    void add(int index, String name, MemberSettings settings, Optional<Parametric<CrossSection>> fibres) {
        Fields fields = draft.properties;

        Optional<Evaluator> shearSpan = fields.optional(settings, "shearSpan", Dimension.LENGTH);
        Function<double[], Overrides> overrides =
                new OverrideCompiler(fields, RcMember.QUANTITIES).compile(settings.getOverrides());
        Function<double[], ModelError> error = fields.symbols.errorVariables.ofMember(name, fields);
        fields.present(fibres.flatMap(
                        found -> sections.computeIfAbsent(found.label(), label -> section(found, settings, name))))
                .ifPresent(section -> members.put(index, new Member(name, section, shearSpan, overrides, error)));
    }

    /** An error goes to the section, so that it is told once however many members have it. */
    private Optional<DrawnSection> section(Parametric<CrossSection> fibres, MemberSettings user, String member) {
        Section section = FrameDraft.source(fibres, user);
        List<String> needs = RcSectionCompiler.needsOfMember(section, draft.materials);
        if (!needs.isEmpty()) {
            draft.properties.error(
                    section, "for the rc member " + member + " it needs " + String.join(", and ", needs));
            return Optional.empty();
        }
        return RcSectionCompiler.modelOf(section, draft.properties.symbols, draft.space, draft.materials)
                .map(model -> new DrawnSection(section.getName(), model, fibres));
    }

    /** Finds the members' runs in the frame at the means. It must come before any sample is built. */
    void place(Structure structure, Outliner outliner) {
        hasJointHoops = structure.getJointHoops() == Flag.YES;
        if (!members.isEmpty()) {
            BitSet isRc = new BitSet();
            members.keySet().forEach(isRc::set);
            draft.properties
                    .finish(structure, means -> outliner.outline(new IdentityHashMap<>()))
                    .map(outline -> outline.build(draft.properties.symbols.means))
                    .ifPresent(frame -> pieces = new MemberRuns(frame, isRc, new NodeTies(draft)).find());
        }
    }

    /** One sample of the frame. */
    Frame build(double[] slots, Outliner outliner) {
        Map<DrawnSection, RcSection> built = sections(slots);
        Map<Parametric<CrossSection>, CrossSection> shared = new IdentityHashMap<>();
        built.forEach((section, model) -> shared.put(section.fibres, model.fibres()));
        Frame outline = outliner.outline(shared);
        List<FrameMember> all = new ArrayList<>(outline.members());
        members.forEach((index, member) -> all.set(
                index, all.get(index).with(model(index, outline, built, slots).formulation())));
        return members.isEmpty() ? outline : outline.with(all).checkedBy(this::joints);
    }

    private List<StrengthCheck> joints(Frame frame) {
        return List.copyOf(Joints.of(
                frame,
                member -> member.formulation()
                        .concrete()
                        .filter(RcMember.class::isInstance)
                        .map(model -> ((RcMember) model).joined(hasJointHoops))));
    }

    /** The members' models by their names, with their forces under gravity. */
    Map<String, RcModel> atMeans(Structure structure, Frame frame) {
        double[] means = draft.properties.symbols.means;
        Map<DrawnSection, RcSection> built = sections(means);
        Map<String, RcModel> models = new LinkedHashMap<>();
        if (members.isEmpty()) {
            return models;
        }
        GravityForces forces = GravityForces.of(frame);
        if (!forces.isKnown()) {
            draft.properties.symbols.diagnostics.warning(
                    structure,
                    "no equilibrium was found under the gravity loads, so the rc members are checked without them; check those loads");
        }
        members.forEach((index, member) -> {
            RcSection section = built.get(member.section);
            models.put(
                    member.name,
                    new RcModel(
                            member.section.name,
                            section,
                            model(index, frame, built, means),
                            placement(index, frame, means),
                            member.shearSpan.isPresent(),
                            forces.compression(index),
                            forces.shears(index),
                            forces.loadShear(index, 2 * section.fibres().reach(1))));
        });
        return Collections.unmodifiableMap(models);
    }

    private Map<DrawnSection, RcSection> sections(double[] slots) {
        Map<DrawnSection, RcSection> built = new IdentityHashMap<>();
        sections.values().forEach(known -> known.ifPresent(section -> built.put(section, section.model.build(slots))));
        return built;
    }

    private RcMember model(int index, Frame frame, Map<DrawnSection, RcSection> built, double[] slots) {
        Member member = members.get(index);
        try {
            return RcMember.of(
                    built.get(member.section),
                    placement(index, frame, slots),
                    member.overrides.apply(slots),
                    member.error.apply(slots));
        } catch (IllegalArgumentException impossible) {
            throw new IllegalArgumentException(
                    "in the member " + member.name + ", " + impossible.getMessage(), impossible);
        }
    }

    private RcMember.Placement placement(int index, Frame frame, double[] slots) {
        MemberRuns.Piece piece = pieces.get(index);
        return new RcMember.Placement(
                frame.clearLength(index),
                Fields.at(members.get(index).shearSpan, slots).orElseGet(() -> piece.shearSpan(frame)),
                piece.isOuterAtStart(),
                piece.isOuterAtEnd(),
                piece.isColumn(),
                piece.isFreeToLengthen());
    }
}
