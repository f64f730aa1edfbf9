package org.betaframe.study.preview;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.betaframe.api.result.Findings;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.UnitSystem;
import org.betaframe.expression.Value;
import org.betaframe.fe.Space;
import org.betaframe.fe.material.MaterialLaw;
import org.betaframe.fe.material.Parallel;
import org.betaframe.fe.section.CrossSection;
import org.betaframe.fe.section.FibreLayout;
import org.betaframe.fe.section.UniaxialSection;
import org.betaframe.members.DerivedValue;
import org.betaframe.members.Quantity;
import org.betaframe.members.concrete.RcMember;
import org.betaframe.members.concrete.RcSection;
import org.betaframe.members.masonry.InfillPanel;
import org.betaframe.members.steel.SteelMember;
import org.betaframe.model.InfillSettings;
import org.betaframe.model.Material;
import org.betaframe.model.MemberSettings;
import org.betaframe.model.Motion;
import org.betaframe.model.Named;
import org.betaframe.model.Section;
import org.betaframe.model.SeismicAction;
import org.betaframe.model.Spectrum;
import org.betaframe.model.Study;
import org.betaframe.model.Variable;
import org.betaframe.probability.Nataf;
import org.betaframe.structural.DrawnMember;
import org.betaframe.structural.LawRole;
import org.betaframe.structural.MotionPlan;
import org.betaframe.structural.Parametric;
import org.betaframe.structural.QuantityUnits;
import org.betaframe.structural.findings.ActionFindings;
import org.betaframe.structural.findings.LawFindings;
import org.betaframe.structural.findings.MotionFindings;
import org.betaframe.structural.findings.PartFindings;
import org.betaframe.structural.findings.RcFindings;
import org.betaframe.structural.findings.StochasticMotionFindings;
import org.betaframe.study.internal.Declarations;
import org.betaframe.study.internal.InputsCompiler;
import org.betaframe.study.internal.action.SeismicActions;
import org.betaframe.study.internal.action.SpectrumCompiler;
import org.betaframe.study.internal.material.MaterialCatalog;
import org.betaframe.study.internal.motion.MotionCompiler;
import org.betaframe.study.internal.motion.RecordCache;
import org.betaframe.study.internal.scope.Catalog;
import org.betaframe.study.internal.scope.Diagnostics;
import org.betaframe.study.internal.scope.Fields;
import org.betaframe.study.internal.scope.Symbols;
import org.betaframe.study.internal.section.RcSectionCompiler;
import org.betaframe.study.internal.section.SectionCompiler;
import org.betaframe.study.internal.structure.FrameDraft;
import org.betaframe.study.internal.structure.StructureCompiler;
import org.betaframe.study.internal.structure.StructureReader;
import org.eclipse.emf.ecore.EObject;

/** Compiles single parts of a study with the compilers of a run, so that an editor shows what a run would use. */
final class PreviewCompiler implements StudyPreview {
    /** The only law of a section that is no material of the study. */
    private static final String CORE = "confined core";

    private final Study study;
    private final Symbols symbols;
    private final Map<String, Value> constants;
    private final SeismicActions actions;
    private final Nataf inputs;
    private final Space space;
    private final MaterialCatalog materials;
    private final Catalog<Parametric<CrossSection>> sections;
    private boolean isStructureRead;

    PreviewCompiler(Study study, Diagnostics diagnostics) {
        this.study = study;
        Declarations declared = Declarations.of(study, Map.of(), diagnostics);
        symbols = declared.symbols();
        actions = declared.actions();
        inputs = new InputsCompiler(symbols).compile(study);
        constants = symbols.constants.fixed();
        space = StructureReader.spaceOf(study.getStructure());
        materials = new MaterialCatalog(study, symbols);
        sections = SectionCompiler.compile(study, symbols, space, materials);
    }

    @Override
    public UnitSystem units() {
        return symbols.units;
    }

    @Override
    public Map<String, Double> constants() {
        Map<String, Double> values = new LinkedHashMap<>();
        constants.forEach((name, value) -> values.put(name, value.evaluator().at(symbols.means)));
        symbols.constants.random().forEach(constant -> values.put(constant.name(), constant.atMeans()));
        return values;
    }

    @Override
    public boolean followsVariable(String constant) {
        return symbols.constants.variableBehind(constant).isPresent();
    }

    @Override
    public List<String> responses() {
        return symbols.responseKeys.entrySet().stream()
                .flatMap(analysis -> analysis.getValue().stream().map(key -> analysis.getKey() + "." + key))
                .sorted()
                .toList();
    }

    @Override
    public FrameSketch frame() {
        return new FrameSketcher(draft(), symbols).sketch(Optional.ofNullable(study.getStructure()));
    }

    @Override
    public Map<String, Dimension> dimensionsOf(Material material) {
        LawRole role = roleOf(material);
        return Map.of("stress", role.stress(), "strain", role.strain(), "modulus", role.modulus());
    }

    private LawRole roleOf(Material material) {
        // Reading the structure tells the catalog which materials serve in springs.
        return (isStructureRead ? materials : draft().materials).roleOf(material);
    }

    private FrameDraft draft() {
        isStructureRead = true;
        FrameDraft draft = new FrameDraft(symbols, space, materials, sections);
        if (study.getStructure() != null) {
            new StructureReader(study.getStructure(), draft).read();
        }
        return draft;
    }

    @Override
    public Optional<SectionSketch> section(String name) {
        Optional<CrossSection> section = atMeans(sections.get(name));
        if (section.isEmpty() || !(section.get().flexural() instanceof FibreLayout layout)) {
            return Optional.empty();
        }
        // The solver knows no names, and takes materials with equal values for one.
        Map<MaterialLaw, String> names = new HashMap<>();
        materials
                .servingAs(LawRole.STRESS_STRAIN)
                .forEach(material -> atMeans(materials.law(material, LawRole.STRESS_STRAIN))
                        .ifPresent(law -> names.merge(law, material.getName(), (one, other) -> one + " = " + other)));
        return Optional.of(new SectionSketch(
                layout.parts().stream()
                        .map(part -> new SectionSketch.Piece(
                                names.getOrDefault(part.law(), CORE),
                                side(part.y()),
                                side(part.z()),
                                part.isBar(),
                                part.outline().stream()
                                        .map(corner -> new SectionSketch.Corner(corner.getX(), corner.getY()))
                                        .toList()))
                        .toList(),
                layout.rings().stream()
                        .map(ring -> new SectionSketch.Ring(
                                names.getOrDefault(ring.law(), CORE), ring.inner(), ring.outer(), ring.sectors()))
                        .toList(),
                symbols.units.symbol(Dimension.LENGTH)));
    }

    @Override
    public Map<String, Dimension> overridable(EObject owner) {
        Map<String, Dimension> keys = new LinkedHashMap<>();
        quantitiesOf(owner).forEach(quantity -> keys.put(quantity.key(), QuantityUnits.dimension(quantity)));
        return keys;
    }

    private static List<Quantity> quantitiesOf(EObject owner) {
        if (owner instanceof MemberSettings member) {
            return switch (member.getElement()) {
                case RC -> RcMember.QUANTITIES;
                case STEEL -> SteelMember.QUANTITIES;
                case FORCE, DISPLACEMENT, ELASTIC, TRUSS -> List.of();
            };
        }
        if (owner instanceof InfillSettings) {
            return InfillPanel.QUANTITIES;
        }
        return Fields.has(owner, "hoops") ? RcSection.QUANTITIES : List.of();
    }

    @Override
    public OptionalDouble derived(EObject owner, String key) {
        Optional<List<DerivedValue>> values = owner instanceof Section section
                ? modelOf(section).map(RcSection::derived)
                : owner instanceof InfillSettings
                        ? firstPanel(owner).map(InfillPanel::derived)
                        : modelOfFirst(owner).map(DrawnMember::derived);
        return values.stream()
                .flatMap(List::stream)
                .filter(value -> value.quantity().key().equals(key))
                .mapToDouble(value -> QuantityUnits.shown(value, symbols.units))
                .findFirst();
    }

    private Optional<RcSection> modelOf(Section section) {
        return atMeans(RcSectionCompiler.modelOf(section, symbols, space, materials));
    }

    private Optional<InfillPanel> firstPanel(EObject settings) {
        FrameDraft draft = draft();
        return new StructureCompiler(study.getStructure(), draft)
                .compile()
                .flatMap(plan -> draft.infills.stream()
                        .filter(infill -> infill.source() == settings)
                        .findFirst()
                        .map(infill -> plan.infills().get(infill.name())));
    }

    /** The model of the first member that has these settings. */
    private Optional<DrawnMember> modelOfFirst(EObject settings) {
        FrameDraft draft = draft();
        return new StructureCompiler(study.getStructure(), draft)
                .compile()
                .flatMap(plan -> draft.members.stream()
                        .filter(member -> member.source() == settings)
                        .findFirst()
                        .flatMap(member -> plan.drawnMember(member.name())));
    }

    private static SectionSketch.Side side(FibreLayout.Cut cut) {
        return new SectionSketch.Side(Math.min(cut.from(), cut.to()), Math.max(cut.from(), cut.to()), cut.cells());
    }

    @Override
    public Findings describe(Named part) {
        Findings.Builder findings = Findings.builder();
        String name = part.getName();
        if (part instanceof Variable) {
            inputs.variables().stream()
                    .filter(variable -> variable.name().equals(name))
                    .forEach(variable -> PartFindings.addVariable(findings, variable));
        } else if (part instanceof Material material) {
            describe(material, findings);
        } else if (part instanceof Section section) {
            describe(section, findings);
        } else if (part instanceof Spectrum spectrum) {
            atMeans(SpectrumCompiler.of(spectrum, Fields.random(symbols)).compile())
                    .ifPresent(found -> PartFindings.addSpectrum(findings, name, found));
        } else if (part instanceof SeismicAction) {
            Optional.ofNullable(actions.atMeans().get(name))
                    .map(action -> new ActionFindings(name, action, symbols.units))
                    .ifPresent(action -> findings.chart(action.chart()).table(action.table()));
        } else if (part instanceof Motion) {
            new MotionCompiler(symbols, inputs, new RecordCache(symbols.diagnostics.folder()))
                    .compile(study)
                    .get(name)
                    .ifPresent(motion -> describe(motion, findings));
        }
        return findings.build();
    }

    private void describe(Material material, Findings.Builder findings) {
        LawRole role = roleOf(material);
        atMeans(new MaterialCatalog(study, symbols).law(material, role))
                .ifPresent(law -> new LawFindings(material.getName(), law, role, symbols.units)
                        .addModulus(findings)
                        .addCharts(findings));
    }

    /** Charts the laws that a section names for its forces. A truss has its material's, times its area. */
    private void describe(Section section, Findings.Builder findings) {
        modelOf(section).ifPresent(model -> RcFindings.addSection(findings, model, symbols.units));
        if (atMeans(sections.get(section.getName())).orElse(null) instanceof UniaxialSection truss) {
            new LawFindings(
                            section.getName(),
                            new Parallel(List.of(truss.law()), List.of(truss.area())),
                            LawRole.FORCE_STRAIN,
                            symbols.units)
                    .addCharts(findings);
        }
        for (String key : List.of("Mz", "My", "P", "Vy", "Vz", "T")) {
            LawRole role = key.matches("P|V.") ? LawRole.FORCE_STRAIN : LawRole.MOMENT_CURVATURE;
            if (Fields.has(section, key)) {
                Fields fields = Fields.random(symbols);
                atMeans(fields.text(section, key).flatMap(name -> materials.use(fields, section, key, name, role)))
                        .ifPresent(law -> new LawFindings(section.getName() + ", " + key, law, role, symbols.units)
                                .addCharts(findings));
            }
        }
    }

    private void describe(MotionPlan motion, Findings.Builder findings) {
        if (motion.model().isEmpty()) {
            MotionFindings.addTo(findings, List.of(motion), symbols.means);
        } else if (inputs.dimension() == symbols.means.length) {
            StochasticMotionFindings.addTo(findings, List.of(motion), inputs);
        }
    }

    private <T> Optional<T> atMeans(Optional<Parametric<T>> compiled) {
        return compiled.map(found -> found.build(symbols.means));
    }
}
