package org.betaframe.structural.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.expression.Dimension;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.Space;
import org.betaframe.fe.analysis.Demands;
import org.betaframe.fe.analysis.Detail;
import org.betaframe.structural.AnalysedFrame;
import org.betaframe.structural.ConnectorResponse;
import org.betaframe.structural.FramePlan;
import org.betaframe.structural.InfillResponse;
import org.betaframe.structural.ResponseType;

/** The responses of single nodes and members, which every analysis under a load gives. */
public final class DemandResponses {
    static final String PLASTIC_ROTATION = "plasticRotation";
    static final String MAX_PLASTIC_ROTATION = "maxPlasticRotation";

    private static final String DISPLACEMENT = "displacement";
    private static final String REACTION = "reaction";
    private static final String MOMENT = "moment";
    private static final String MOMENT_Z = "momentZ";
    private static final String MOMENT_Y = "momentY";
    private static final String SHEAR = "shear";
    private static final String AXIAL = "axial";

    /** The keys that any frame may have. */
    public static final List<String> KEYS = Stream.of(
                    Stream.of(DISPLACEMENT, REACTION, MOMENT, MOMENT_Z, MOMENT_Y, SHEAR, AXIAL),
                    Stream.of(ConnectorResponse.values()).map(ConnectorResponse::key),
                    Stream.of(InfillResponse.values()).map(InfillResponse::key))
            .flatMap(keys -> keys)
            .toList();

    /** The further keys of an analysis that follows a load path. */
    public static final List<String> PLASTIC_KEYS = List.of(PLASTIC_ROTATION, MAX_PLASTIC_ROTATION);

    private DemandResponses() {}

    /** How much an analysis must follow to give these responses. */
    static Detail detailFor(Collection<String> keys) {
        return keys.stream().anyMatch(key -> KEYS.contains(key) || PLASTIC_KEYS.contains(key))
                ? Detail.MEMBERS
                : Detail.OVERALL;
    }

    /** An analysis' own responses, followed by those of the nodes and members. */
    static List<ResponseType> after(List<ResponseType> own, FramePlan structure) {
        List<String> members = structure.memberNames();
        List<ResponseType> types = new ArrayList<>(own);
        types.add(byFreedom(DISPLACEMENT, "Displacement", structure, node -> true, Dimension.LENGTH, Dimension.NONE));
        types.add(
                byFreedom(REACTION, "Reaction", structure, structure::isSupported, Dimension.FORCE, Dimension.MOMENT));
        types.add(ResponseType.named(MOMENT, "Bending moment", Dimension.MOMENT, members));
        if (structure.topology().space() != Space.PLANE) {
            types.add(ResponseType.named(MOMENT_Z, "Bending moment about z", Dimension.MOMENT, members));
            types.add(ResponseType.named(MOMENT_Y, "Bending moment about y", Dimension.MOMENT, members));
        }
        types.add(ResponseType.named(SHEAR, "Shear force", Dimension.FORCE, members));
        types.add(ResponseType.named(AXIAL, "Axial force", Dimension.FORCE, members));
        Stream.of(ConnectorResponse.values())
                .forEach(response -> response.type(structure).ifPresent(types::add));
        if (!structure.infillNames().isEmpty()) {
            Stream.of(InfillResponse.values()).forEach(response -> types.add(response.type(structure)));
        }
        return types;
    }

    /** The responses of a static analysis: its own, the plastic rotations, those of the nodes and members, and those of failure. */
    static List<ResponseType> afterPath(List<ResponseType> own, AnalysedFrame subject) {
        FramePlan structure = subject.structure();
        return FailureResponses.after(
                after(
                        Stream.concat(
                                        own.stream(),
                                        Stream.of(
                                                ResponseType.single(
                                                        MAX_PLASTIC_ROTATION,
                                                        "Largest plastic rotation",
                                                        Dimension.NONE),
                                                ResponseType.named(
                                                        PLASTIC_ROTATION,
                                                        "Plastic rotation",
                                                        Dimension.NONE,
                                                        structure.yieldingNames())))
                                .toList(),
                        structure),
                subject);
    }

    private static ResponseType byFreedom(
            String key,
            String title,
            FramePlan structure,
            IntPredicate has,
            Dimension ofTranslation,
            Dimension ofRotation) {
        List<String> names = new ArrayList<>();
        List<Dimension> dimensions = new ArrayList<>();
        IntStream.range(0, structure.nodeNames().size()).filter(has).forEach(node -> {
            for (Freedom freedom : structure.topology().space().freedoms()) {
                names.add(structure.nodeNames().get(node) + "." + freedom.key());
                dimensions.add(freedom.isRotation() ? ofRotation : ofTranslation);
            }
        });
        return new ResponseType(key, title, ofTranslation, true, names.size(), names, dimensions);
    }

    /** @param found present if the analysis followed the members */
    static double[] values(String key, Optional<Demands> found, FramePlan structure) {
        Demands demands = found.filter(followed -> KEYS.contains(key)).orElseThrow(() -> ResponseType.unknown(key));
        return switch (key) {
            case DISPLACEMENT -> flat(demands.displacements(), structure, node -> true);
            case REACTION -> flat(demands.reactions(), structure, structure::isSupported);
            case MOMENT -> demands.moment();
            case MOMENT_Z -> demands.momentByPlane()[0];
            case MOMENT_Y -> demands.momentByPlane()[1];
            case SHEAR -> demands.shear();
            case AXIAL -> demands.axial();
            default ->
                ConnectorResponse.of(key)
                        .map(response -> response.read(demands, structure))
                        .or(() -> InfillResponse.of(key).map(response -> response.read(demands)))
                        .orElseThrow(() -> ResponseType.unknown(key));
        };
    }

    private static double[] flat(double[][] byNode, FramePlan structure, IntPredicate has) {
        return IntStream.range(0, byNode.length)
                .filter(has)
                .boxed()
                .flatMapToDouble(node -> structure.topology().space().freedoms().stream()
                        .mapToDouble(freedom -> byNode[node][freedom.ordinal()]))
                .toArray();
    }
}
