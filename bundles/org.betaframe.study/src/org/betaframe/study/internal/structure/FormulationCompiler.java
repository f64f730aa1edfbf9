package org.betaframe.study.internal.structure;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.Evaluator;
import org.betaframe.fe.BendingFactors;
import org.betaframe.fe.Formulation;
import org.betaframe.fe.HingeIntegration;
import org.betaframe.fe.Integration;
import org.betaframe.fe.IntegrationRule;
import org.betaframe.fe.Quadrature;
import org.betaframe.fe.section.CrossSection;
import org.betaframe.fe.section.UniaxialSection;
import org.betaframe.model.Element;
import org.betaframe.model.Geometry;
import org.betaframe.model.MemberSettings;
import org.betaframe.model.PlasticHinges;
import org.betaframe.model.Station;
import org.betaframe.model.StiffnessFactors;
import org.betaframe.structural.Parametric;
import org.betaframe.study.internal.scope.Fields;

/** Compiles a member's {@code element}, and the keys that place its sections along it. */
record FormulationCompiler(MemberSettings settings, FrameDraft draft) {
    private static final int MOST_POINTS = 20;
    private static final int DEFAULT_POINTS = 5;

    private interface IntegrationDraft {
        Integration at(double[] slots, CrossSection own, Function<Parametric<CrossSection>, CrossSection> sections);
    }

    /** The section that a member without one of its own has nearest to its middle, if all of its stations name theirs. */
    static Optional<Station> middleStation(MemberSettings settings) {
        List<Station> stations = settings.getStations();
        return stations.isEmpty() || stations.stream().anyMatch(station -> station.getSection() == null)
                ? Optional.empty()
                : Optional.of(stations.get(stations.size() / 2));
    }

    FormulationDraft compile() {
        Fields fields = draft.properties;
        int points = fields.count(settings, "points", 1, MOST_POINTS, DEFAULT_POINTS);
        refuseTogether("hinges", "stations", "integration", "points", "bendingFactors");
        refuseTogether("stations", "integration", "points", "bendingFactors");
        refuseTogether("integration", "bendingFactors");
        Element element = Fields.has(settings, "bendingFactors") && !settings.isSetElement()
                ? Element.ELASTIC
                : settings.getElement();
        if (element != Element.RC && element != Element.STEEL) {
            refuse("the element rc or steel", "shearSpan", "overrides");
        }
        if (element != Element.STEEL) {
            refuse("the element steel", "unbracedLength", "reducedFlangeWidth");
        }
        return switch (element) {
            case FORCE -> {
                FormulationDraft beam = integrated(Quadrature.LOBATTO, points, Formulation::forceBased);
                boolean isLeftOpen = Stream.of("element", "integration", "hinges", "stations")
                        .noneMatch(key -> Fields.has(settings, key));
                yield (slots, own, sections) -> isLeftOpen && own instanceof UniaxialSection
                        ? Formulation.truss()
                        : beam.at(slots, own, sections);
            }
            case DISPLACEMENT -> integrated(Quadrature.LEGENDRE, points, Formulation::displacementBased);
            case ELASTIC -> {
                refuse("the element force or displacement", "integration", "hinges", "stations");
                yield elastic();
            }
            case RC -> {
                refuseBesideOwnHinges("an rc member");
                // RcMemberCompiler replaces this once the member's length and its neighbours are known.
                Formulation outline = Formulation.forceBased(DEFAULT_POINTS);
                yield (slots, own, sections) -> outline;
            }
            case STEEL -> {
                refuseBesideOwnHinges("a steel member");
                // SteelMemberCompiler replaces this once the member's force under gravity is known.
                yield (slots, own, sections) -> Formulation.elastic();
            }
            case TRUSS -> {
                refuse("a member that bends", "integration", "hinges", "stations", "bendingFactors");
                yield (slots, own, sections) -> Formulation.truss();
            }
        };
    }

    private void refuseBesideOwnHinges(String member) {
        refuse(
                "another element than " + settings.getElement().getLiteral() + ", which places its own hinges",
                "integration",
                "hinges",
                "stations",
                "bendingFactors");
        if (settings.getGeometry() == Geometry.SECOND_ORDER) {
            draft.properties.error(
                    settings,
                    "geometry",
                    member + " does not bow; take p-delta, and cut it into several if it is slender");
        }
    }

    private void refuseTogether(String key, String... others) {
        Arrays.stream(others)
                .filter(other -> Fields.has(settings, key) && Fields.has(settings, other))
                .findFirst()
                .ifPresent(other -> draft.properties.error(
                        settings, other, "'" + other + "' cannot stand beside '" + key + "'; give only one of them"));
    }

    private void refuse(String user, String... keys) {
        Arrays.stream(keys)
                .filter(key -> Fields.has(settings, key))
                .forEach(key -> draft.properties.error(settings, key, "this is for " + user));
    }

    private FormulationDraft elastic() {
        StiffnessFactors given = settings.getBendingFactors();
        if (given == null) {
            return (slots, own, sections) -> Formulation.elastic();
        }
        draft.properties.include(given);
        Evaluator start = draft.properties.number(given, "start", BendingFactors.PRISMATIC.start());
        Evaluator end = draft.properties.number(given, "end", BendingFactors.PRISMATIC.end());
        Evaluator coupling = draft.properties.number(given, "coupling", BendingFactors.PRISMATIC.coupling());
        return (slots, own, sections) ->
                Formulation.elastic(new BendingFactors(start.at(slots), end.at(slots), coupling.at(slots)));
    }

    private FormulationDraft integrated(Quadrature usual, int points, Function<Integration, Formulation> kind) {
        refuse("the element elastic", "bendingFactors");
        PlasticHinges hinges = settings.getHinges();
        if (hinges != null || !settings.getStations().isEmpty()) {
            IntegrationDraft placed = hinges != null ? hinges(hinges) : stations();
            return (slots, own, sections) -> kind.apply(placed.at(slots, own, sections));
        }
        try {
            Formulation fixed = kind.apply((settings.isSetIntegration() ? quadrature() : usual).with(points));
            return (slots, own, sections) -> fixed;
        } catch (IllegalArgumentException tooFew) {
            draft.properties.error(settings, "points", tooFew.getMessage());
            return (slots, own, sections) -> Formulation.elastic();
        }
    }

    private Quadrature quadrature() {
        return switch (settings.getIntegration()) {
            case LOBATTO -> Quadrature.LOBATTO;
            case LEGENDRE -> Quadrature.LEGENDRE;
            case RADAU -> Quadrature.RADAU;
            case NEWTON_COTES -> Quadrature.NEWTON_COTES;
            case TRAPEZOIDAL -> Quadrature.TRAPEZOIDAL;
        };
    }

    private IntegrationDraft hinges(PlasticHinges hinges) {
        Fields fields = draft.properties;
        List<Evaluator> lengths = fields.reals(hinges, "lengths", hinges.getLengths(), Dimension.LENGTH);
        if (!fields.symbols.diagnostics.isFlawed(hinges)) {
            fields.hasOneEach(hinges, "lengths", lengths.size(), 2, "end");
        }
        List<String> names = hinges.getSections();
        List<Optional<Parametric<CrossSection>>> ends =
                !names.isEmpty() && fields.hasOneEach(hinges, "sections", names.size(), 2, "end")
                        ? names.stream()
                                .map(name -> draft.section(hinges, "sections", name))
                                .toList()
                        : Collections.nCopies(2, Optional.empty());
        HingeIntegration.Rule rule =
                switch (hinges.getRule()) {
                    case RADAU -> HingeIntegration.Rule.RADAU;
                    case RADAU_TWO -> HingeIntegration.Rule.RADAU_TWO;
                    case MIDPOINT -> HingeIntegration.Rule.MIDPOINT;
                    case ENDPOINT -> HingeIntegration.Rule.ENDPOINT;
                };
        return (slots, own, sections) -> new HingeIntegration(
                rule,
                lengths.get(0).at(slots),
                lengths.get(1).at(slots),
                ends.get(0).map(sections).orElse(own),
                ends.get(1).map(sections).orElse(own));
    }

    private IntegrationDraft stations() {
        Fields fields = draft.properties;
        if (settings.getStations().size() > MOST_POINTS) {
            fields.error(
                    settings,
                    "stations",
                    "it has " + settings.getStations().size() + ", and the limit is " + MOST_POINTS);
        }
        // Those with a weight come first, as the rule that finds the other weights takes them.
        List<Station> stations = settings.getStations().stream()
                .sorted(Comparator.comparing(station -> !Fields.has(station, "weight")))
                .toList();
        List<Evaluator> positions = stations.stream()
                .map(station -> fields.real(station, "position", Dimension.NONE))
                .toList();
        List<Evaluator> weights = stations.stream()
                .flatMap(station -> fields.optional(station, "weight", Dimension.NONE).stream())
                .toList();
        List<Optional<Parametric<CrossSection>>> named = stations.stream()
                .map(station -> Optional.ofNullable(station.getSection())
                        .flatMap(name -> draft.section(station, "section", name)))
                .toList();
        return (slots, own, sections) -> new Integration.Stations(
                IntegrationRule.through(Fields.at(positions, slots), Fields.at(weights, slots)),
                named.stream().map(section -> section.map(sections).orElse(own)).toList());
    }
}
