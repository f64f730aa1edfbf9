package org.betaframe.study.internal.analysis;

import java.util.Optional;
import org.betaframe.codes.DriftCheck;
import org.betaframe.codes.StructuralSystem;
import org.betaframe.codes.gb50011.Gb50011DriftCheck;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.Evaluator;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.analysis.Floors;
import org.betaframe.model.Combination;
import org.betaframe.model.SpectrumAnalysis;
import org.betaframe.motion.AccelerationSpectrum;
import org.betaframe.structural.DriftLimitBasis;
import org.betaframe.structural.Parametric;
import org.betaframe.structural.analysis.AnalysisPlan;
import org.betaframe.structural.analysis.SpectrumProcedure;
import org.betaframe.study.internal.action.SpectrumCompiler;
import org.betaframe.study.internal.scope.Diagnostics;
import org.betaframe.study.internal.scope.Fields;

/** Compiles a {@code response-spectrum} analysis. */
record ResponseSpectrumCompiler(AnalysisDraft draft) {
    private static final int USUAL_MODES = 30;

    Optional<AnalysisPlan> compile(SpectrumAnalysis analysis) {
        Fields fields = draft.fields();
        Freedom direction = draft.direction(analysis.getDirection());
        draft.needMass(direction);
        Floors floors = draft.floors();
        if (floors.storeys() == 0 && fields.isSound()) {
            fields.error(analysis, "the structure needs 'floors', between which drifts are taken");
        }
        int count = draft.modeCount("modes", USUAL_MODES);
        Optional<SpectrumCompiler> compiler = draft.actions().spectrum(analysis, fields);
        Optional<Parametric<AccelerationSpectrum>> spectrum = fields.use(compiler.flatMap(SpectrumCompiler::compile));
        DriftLimitBasis basis = new StructuralSystems(analysis, draft.frame(), fields.symbols).basis();
        Optional<DriftCheck> check = compiler.flatMap(found -> found.driftCheck(basis.system()));
        Optional<DriftLimitBasis> basisInUse =
                check.filter(found -> !Fields.has(analysis, "driftLimit")).map(found -> basis);
        warnOfSystem(analysis, basis.system(), check.isPresent() || Fields.has(analysis, "driftLimit"));
        if (draft.hasRcMembers()) {
            fields.symbols.diagnostics.warning(
                    analysis,
                    "it takes the stiffness under gravity, where compressed rc columns have not cracked, so its drifts are too small"
                            + " for shaking that cracks them; run a time history for that");
        }
        Optional<Evaluator> limit = fields.optional(analysis, "driftLimit", Dimension.NONE)
                .or(() -> check.map(DriftCheck::limit).map(Evaluator.Fixed::new));
        Evaluator amplification = amplification(analysis, check, floors.storeys(), limit.isPresent());
        boolean complete = analysis.getCombination() == Combination.CQC;
        return draft.finish(
                slots -> new SpectrumProcedure.Settings(
                        spectrum.orElseThrow().build(slots),
                        direction,
                        complete,
                        count,
                        floors,
                        limit.stream().mapToDouble(given -> given.at(slots)).findFirst(),
                        basisInUse,
                        amplification.at(slots)),
                (subject, compiled) -> new SpectrumProcedure(subject, compiled, compiled.build(draft.means())));
    }

    private void warnOfSystem(SpectrumAnalysis analysis, StructuralSystem system, boolean isChecked) {
        Diagnostics diagnostics = draft.fields().symbols.diagnostics;
        if (Fields.has(analysis, "yieldRatio") && system != StructuralSystem.CONCRETE_FRAME) {
            diagnostics.warning(
                    analysis,
                    "'yieldRatio' takes the amplification from the code's table for concrete frames; for "
                            + system.description() + ", give 'amplification' or run a nonlinear analysis");
        }
        if (analysis.isSetStructuralSystem() && !isChecked && draft.fields().isSound()) {
            diagnostics.warning(
                    analysis,
                    "'structuralSystem' has no effect, since the spectrum brings no drift check; give a 'driftLimit'");
        }
    }

    private Evaluator amplification(
            SpectrumAnalysis analysis, Optional<DriftCheck> check, int storeys, boolean isChecked) {
        Fields fields = draft.fields();
        Optional<Evaluator> given = fields.optional(analysis, "amplification", Dimension.NONE);
        Optional<Evaluator> ratio = fields.optional(analysis, "yieldRatio", Dimension.NONE);
        boolean isRare = check.filter(DriftCheck::needsAmplification).isPresent();
        if (given.isPresent() == ratio.isPresent() && (given.isPresent() || isRare)) {
            fields.error(
                    analysis,
                    "a rare earthquake's drift is the elastic one amplified: give either 'amplification' or the storeys' 'yieldRatio'");
        } else if (given.or(() -> ratio).isPresent() && !isChecked && fields.isSound()) {
            fields.error(analysis, "the amplification belongs to the drift check, so give a 'driftLimit' too");
        }
        return given.or(() -> ratio.map(found -> slots -> Gb50011DriftCheck.amplification(storeys, found.at(slots))))
                .orElse(new Evaluator.Fixed(1));
    }
}
