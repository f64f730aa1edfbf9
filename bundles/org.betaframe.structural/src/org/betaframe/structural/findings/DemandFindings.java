package org.betaframe.structural.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.Table;
import org.betaframe.expression.Dimension;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.analysis.Demands;
import org.betaframe.structural.AnalysedFrame;

/** The displacements, the reactions and the members' forces of an analysis, as values, tables and diagrams. */
public record DemandFindings(AnalysedFrame subject, Frame frame, Demands demands) {
    /** A table shows a value as zero if it is below this part of the largest of its kind. */
    private static final double ROUND_OFF = 1e-10;

    /** @param state a sentence on which state the diagrams show */
    public Findings describe(String state) {
        Findings.Builder findings = Findings.builder();
        if (frame.members().size() <= ForceDiagrams.MOST_MEMBERS) {
            new ForceDiagrams(subject, frame, demands.drawn()).all(state).forEach(findings::chart);
        } else {
            findings.note("A frame of more than " + ForceDiagrams.MOST_MEMBERS
                    + " members has no force diagrams. Its table gives each member's largest forces.");
        }
        if (!frame.members().isEmpty()) {
            findings.table(members());
        }
        new ConnectorFindings(subject, frame, demands).addTo(findings);
        new InfillFindings(subject, demands).addTo(findings);
        addNodes(
                findings,
                "reaction",
                "Reactions",
                demands.reactions(),
                subject.structure()::isSupported,
                symbol(Dimension.FORCE),
                symbol(Dimension.MOMENT));
        addNodes(
                findings,
                "displacement",
                "Displacements",
                demands.displacements(),
                node -> true,
                symbol(Dimension.LENGTH),
                "rad");
        return findings.build();
    }

    private String symbol(Dimension dimension) {
        return subject.units().symbol(dimension);
    }

    private Table members() {
        List<String> names = subject.structure().memberNames();
        double scale = Stream.of(demands.axial(), demands.shear())
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElse(0);
        return new Table(
                "members",
                "Largest forces of the members",
                List.of(
                        Label.of("Member"),
                        new Label("Bending moment", symbol(Dimension.MOMENT)),
                        new Label("Shear force", symbol(Dimension.FORCE)),
                        new Label("Axial force", symbol(Dimension.FORCE))),
                IntStream.range(0, names.size())
                        .mapToObj(member -> List.of(
                                Datum.of(names.get(member)),
                                cell(demands.moment()[member], scale * frame.typicalLength()),
                                cell(demands.shear()[member], scale),
                                cell(demands.axial()[member], scale)))
                        .toList());
    }

    private void addNodes(
            Findings.Builder findings,
            String key,
            String title,
            double[][] values,
            IntPredicate has,
            String ofTranslation,
            String ofRotation) {
        List<Freedom> freedoms = frame.space().freedoms();
        double scale = Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElse(0);
        Map<String, Datum> byNode = new LinkedHashMap<>();
        List<List<Datum>> rows = new ArrayList<>();
        IntStream.range(0, values.length).filter(has).forEach(node -> {
            String name = subject.structure().nodeNames().get(node);
            double[] own = freedoms.stream()
                    .mapToDouble(freedom -> values[node][freedom.ordinal()])
                    .toArray();
            byNode.put(name, Datum.of(freedoms.stream().map(Freedom::key).toList(), own));
            rows.add(Stream.concat(Stream.of(Datum.of(name)), Arrays.stream(own).mapToObj(value -> cell(value, scale)))
                    .toList());
        });
        findings.value(key, new Datum.Group(byNode))
                .table(new Table(
                        key + "s",
                        title,
                        Stream.concat(
                                        Stream.of(Label.of("Node")),
                                        freedoms.stream()
                                                .map(freedom -> new Label(
                                                        freedom.key(),
                                                        freedom.isRotation() ? ofRotation : ofTranslation)))
                                .toList(),
                        rows));
    }

    private static Datum cell(double value, double scale) {
        return Datum.of(Math.abs(value) < ROUND_OFF * scale ? 0 : value);
    }
}
