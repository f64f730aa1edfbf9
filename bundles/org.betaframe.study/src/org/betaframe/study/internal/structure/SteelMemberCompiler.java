package org.betaframe.study.internal.structure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.Evaluator;
import org.betaframe.fe.Frame;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.Space;
import org.betaframe.fe.StrengthCheck;
import org.betaframe.fe.section.CrossSection;
import org.betaframe.members.Overrides;
import org.betaframe.members.steel.SteelMember;
import org.betaframe.members.steel.SteelSection;
import org.betaframe.model.MemberSettings;
import org.betaframe.model.Section;
import org.betaframe.model.SteelISection;
import org.betaframe.model.Structure;
import org.betaframe.structural.Parametric;
import org.betaframe.structural.SteelModel;
import org.betaframe.study.internal.scope.Fields;
import org.betaframe.study.internal.scope.OverrideCompiler;
import org.betaframe.study.internal.section.SteelICompiler;

/** Compiles the steel members. Their hinges need their axial forces, so each sample of the frame first carries its gravity loads with elastic members in their places. */
final class SteelMemberCompiler {
    private final FrameDraft draft;
    private final Map<Integer, Member> members = new TreeMap<>();

    /** By the sections' names. Empty for one that has errors. */
    private final Map<String, Optional<Parametric<SteelSection>>> sections = new HashMap<>();

    private Map<Integer, MemberRuns.Piece> pieces = Map.of();

    private record Member(
            String name,
            String sectionName,
            Parametric<SteelSection> section,
            Optional<Evaluator> shearSpan,
            Optional<Evaluator> unbracedLength,
            Optional<Evaluator> reducedFlangeWidth,
            Function<double[], Overrides> overrides) {}

    SteelMemberCompiler(FrameDraft draft) {
        this.draft = draft;
    }

    /** @param index the member's number in the frame */
    void add(int index, String name, MemberSettings settings, Optional<Parametric<CrossSection>> fibres) {
        Fields fields = draft.properties;

        Optional<Evaluator> shearSpan = fields.optional(settings, "shearSpan", Dimension.LENGTH);
        Optional<Evaluator> unbraced = fields.optional(settings, "unbracedLength", Dimension.LENGTH);
        Optional<Evaluator> reduced = fields.optional(settings, "reducedFlangeWidth", Dimension.LENGTH);
        Function<double[], Overrides> overrides =
                new OverrideCompiler(fields, SteelMember.QUANTITIES).compile(settings.getOverrides());
        fibres.map(found -> FrameDraft.source(found, settings))
                .ifPresent(section -> fields.present(
                                sections.computeIfAbsent(section.getName(), first -> section(section, name)))
                        .ifPresent(model -> members.put(
                                index,
                                new Member(name, section.getName(), model, shearSpan, unbraced, reduced, overrides))));
    }

    /** An error goes to the section, so that it is told once however many members have it. */
    private Optional<Parametric<SteelSection>> section(Section section, String member) {
        if (section instanceof SteelISection shape) {
            return SteelICompiler.modelOf(shape, draft.properties.symbols, draft.space, draft.materials);
        }
        draft.properties.error(section, "for the steel member " + member + " it needs the type steel-i");
        return Optional.empty();
    }

    /** Gives the hinges to a frame whose steel members are still elastic. */
    Optional<Parametric<Frame>> addTo(Structure structure, Parametric<Frame> elastic) {
        if (members.isEmpty()) {
            return Optional.of(elastic);
        }
        BitSet isSteel = new BitSet();
        members.keySet().forEach(isSteel::set);
        pieces = new MemberRuns(elastic.build(draft.properties.symbols.means), isSteel, new NodeTies(draft)).find();
        return draft.properties.finish(structure, slots -> build(elastic.build(slots), slots));
    }

    private Frame build(Frame elastic, double[] slots) {
        GravityForces gravity = GravityForces.of(elastic);
        List<FrameMember> all = new ArrayList<>(elastic.members());
        Map<FrameMember, SteelMember> models = new IdentityHashMap<>();
        members.forEach((index, member) -> {
            try {
                SteelMember model = model(index, gravity, slots);
                FrameMember plain = all.get(index);
                all.set(index, plain.with(model.formulation(plain.section(), plain.gravityLoad() != 0)));
                models.put(all.get(index), model);
            } catch (Parametric.ImpossibleInputException ofASection) {
                throw ofASection;
            } catch (IllegalArgumentException impossible) {
                throw new IllegalArgumentException(
                        "in the member " + member.name + ", " + impossible.getMessage(), impossible);
            }
        });
        // An analysis that removes members numbers the rest anew.
        return elastic.with(all).checkedBy(analysed -> checks(analysed.members(), models));
    }

    private static List<StrengthCheck> checks(List<FrameMember> kept, Map<FrameMember, SteelMember> models) {
        return IntStream.range(0, kept.size())
                .filter(index -> models.containsKey(kept.get(index)))
                .boxed()
                .flatMap(index -> models
                        .get(kept.get(index))
                        .checks(index, kept.get(index).section())
                        .stream())
                .toList();
    }

    private SteelMember model(int index, GravityForces gravity, double[] slots) {
        Member member = members.get(index);
        MemberRuns.Piece piece = pieces.get(index);
        Frame frame = gravity.frame();
        SteelMember.Placement placement = new SteelMember.Placement(
                frame.clearLength(index),
                piece.run().stream().mapToDouble(frame::clearLength).sum(),
                Fields.at(member.shearSpan, slots).orElseGet(() -> piece.shearSpan(frame)),
                Fields.at(member.unbracedLength, slots),
                Fields.at(member.reducedFlangeWidth, slots),
                piece.isColumn(),
                gravity.compression(index));
        return new SteelMember(member.section.build(slots), placement, member.overrides.apply(slots));
    }

    /** The members' models by their names, for the frame at the means in which they are still elastic. */
    Map<String, SteelModel> atMeans(Frame elastic) {
        if (members.isEmpty()) {
            return Map.of();
        }
        GravityForces gravity = GravityForces.of(elastic);
        Map<String, SteelModel> models = new LinkedHashMap<>();
        members.forEach((index, member) -> {
            SteelMember model = model(index, gravity, draft.properties.symbols.means);
            models.put(
                    member.name,
                    new SteelModel(
                            member.sectionName, model, member.shearSpan.isPresent(), draft.space != Space.PLANE));
        });
        return Collections.unmodifiableMap(models);
    }
}
