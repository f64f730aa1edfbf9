package org.betaframe.study.internal.plausibility;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.api.result.Digits;
import org.betaframe.codes.LateralForceMethod;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.Unit;
import org.betaframe.model.Material;
import org.betaframe.model.MemberSettings;
import org.betaframe.model.ModalAnalysis;
import org.betaframe.model.Motion;
import org.betaframe.model.SpectrumAnalysis;
import org.betaframe.model.Study;
import org.betaframe.model.TimeHistoryAnalysis;
import org.betaframe.structural.FramePlan;
import org.betaframe.structural.MotionPlan;
import org.betaframe.study.internal.scope.Catalog;
import org.betaframe.study.internal.scope.Symbols;
import org.betaframe.study.internal.structure.FrameDraft;
import org.eclipse.emf.ecore.EObject;

/**
 * Warns of what is implausible for a building, with every variable at its mean. It is for a study without errors, and never
 * refuses one. Single values come first. The frame as a whole is judged only if none of its values is in doubt, so that one
 * slip gives one warning.
 */
public final class Plausibility {
    /** In g. No spectrum of a real earthquake reaches it. */
    private static final double HIGHEST_LEVEL = 15;

    private final Study study;
    private final Inspection inspection;

    public Plausibility(Study study, Symbols symbols) {
        this.study = study;
        inspection = new Inspection(symbols);
    }

    public void check(
            FrameDraft draft,
            Optional<FramePlan> structure,
            Catalog<MotionPlan> motions,
            Map<String, LateralForceMethod> actions) {
        List<Material> real = RealMaterials.of(study, inspection);
        real.forEach(new MaterialChecks(inspection)::dispatch);
        Map<String, Material> materials =
                study.getMaterials().stream().collect(Collectors.toMap(Material::getName, material -> material));
        study.getSections().forEach(new SectionChecks(inspection, new MaterialRoles(inspection, materials))::dispatch);
        Optional<FrameAtMeans> frame = structure.map(plan -> new FrameAtMeans(inspection, study, draft, plan));
        if (inspection.slips() == 0) {
            frame.ifPresent(found -> new DrawnMemberChecks(inspection, found, structure.orElseThrow()).check());
        }
        frame.ifPresent(found -> checkFrame(found, real));
        double weight = frame.filter(sound -> inspection.slips() == 0)
                .map(FrameAtMeans::weight)
                .orElse(0.0);
        frame.ifPresent(this::checkAnalyses);
        structure.ifPresent(plan -> checkOverrides(draft, plan));
        frame.ifPresent(found -> new SpringChecks(inspection, found).check());
        frame.ifPresent(found ->
                new InfillChecks(inspection, found, structure.orElseThrow().infills()).check());

        SpectrumChecks spectra = new SpectrumChecks(inspection);
        study.getSpectra().forEach(spectra::dispatch);
        study.getActions().forEach(action -> spectra.check(action, actions.get(action.getName()), weight));
        for (Motion motion : study.getMotions()) {
            motions.get(motion.getName()).ifPresent(plan -> new MotionChecks(inspection).check(motion, plan));
        }
        BitSet ofSections = new BitSet();
        draft.members.forEach(member -> member.section().ifPresent(section -> ofSections.or(section.variables())));
        for (int slot = 0; slot < study.getVariables().size(); slot++) {
            new VariableChecks(inspection).check(study.getVariables().get(slot), ofSections.get(slot));
        }
        inspection.report();
    }

    private void checkFrame(FrameAtMeans frame, List<Material> materials) {
        LoadChecks loads = new LoadChecks(inspection, frame);
        new GeometryChecks(inspection, frame).check();
        loads.checkEach();

        new FormulationChecks(inspection, frame).check();
        List<Runnable> ofTheWhole = List.of(
                () -> checkRigidity(frame, materials),
                () -> new ProportionChecks(inspection, frame).check(),
                loads::checkTotal,
                () -> checkVibration(frame));
        for (Runnable check : ofTheWhole) {
            if (inspection.slips() == 0) {
                check.run();
            }
        }
    }

    private void checkOverrides(FrameDraft draft, FramePlan plan) {
        Set<EObject> checked = new HashSet<>();
        for (FrameDraft.MemberDraft member : draft.members) {
            plan.drawnMember(member.name())
                    .filter(model -> checked.add(member.source()))
                    .ifPresent(model ->
                            new OverrideChecks(inspection).checkMember((MemberSettings) member.source(), model));
        }
    }

    /** Some members may be rigid on purpose. If all are, their moduli are in the wrong unit. */
    private void checkRigidity(FrameAtMeans frame, List<Material> materials) {
        double stiffest = MaterialChecks.MODULUS.most();
        boolean isAllRigid = frame.draft.springs.isEmpty()
                && frame.members()
                        .allMatch(member -> frame.crossSection(member)
                                .match(
                                        elastic -> inspection.value(frame.section(member), "E", Dimension.STRESS)
                                                > stiffest,
                                        layout -> layout.groups().stream()
                                                .allMatch(fibres -> inspection.toSi(
                                                                fibres.law().initialModulus(), Dimension.STRESS)
                                                        > stiffest),
                                        laws -> false,
                                        bar -> inspection.toSi(bar.law().initialModulus(), Dimension.STRESS)
                                                > stiffest));
        if (isAllRigid) {
            Stream.concat(study.getSections().stream(), materials.stream())
                    .forEach(part -> inspection.check(part, "E", MaterialChecks.MODULUS));
        }
    }

    /** The modes cost an analysis, so they are found only where the study uses its masses. */
    private void checkVibration(FrameAtMeans frame) {
        if (study.getAnalyses().stream()
                .anyMatch(analysis -> analysis instanceof ModalAnalysis
                        || analysis instanceof SpectrumAnalysis
                        || analysis instanceof TimeHistoryAnalysis)) {
            new VibrationChecks(inspection)
                    .check(
                            frame,
                            study.getAnalyses().stream()
                                    .filter(TimeHistoryAnalysis.class::isInstance)
                                    .map(TimeHistoryAnalysis.class::cast)
                                    .toList());
        }
    }

    private void checkAnalyses(FrameAtMeans frame) {
        AnalysisChecks checks = new AnalysisChecks(inspection, frame);
        if (inspection.slips() == 0) {
            study.getAnalyses().forEach(checks::checkTargets);
        }
        study.getAnalyses().forEach(checks::checkSettings);
    }

    /** Checks the intensities of shaking that a task's option lists, given in the study's unit. */
    public static void checkLevels(EObject option, double[] levels, Symbols symbols) {
        double highest = Arrays.stream(levels).max().orElse(0);
        double inGravities = highest * symbols.units.size(Dimension.ACCELERATION) / Unit.GRAVITY;
        if (inGravities > HIGHEST_LEVEL) {
            symbols.diagnostics.warning(
                    option,
                    "the level " + Digits.of(highest) + " " + symbols.units.symbol(Dimension.ACCELERATION) + " is "
                            + Inspection.digits(inGravities) + " g, far beyond any earthquake; check its unit");
        }
    }
}
