package org.betaframe.study.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.Evaluator;
import org.betaframe.fe.Constraint;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.Kinematics;
import org.betaframe.fe.MemberEnd;
import org.betaframe.fe.Space;
import org.betaframe.fe.material.MaterialLaw;
import org.betaframe.fe.section.CrossSection;
import org.betaframe.fe.spring.Connector;
import org.betaframe.model.Element;
import org.betaframe.model.Geometry;
import org.betaframe.model.MemberSettings;
import org.betaframe.model.Restraint;
import org.betaframe.model.Section;
import org.betaframe.model.Study;
import org.betaframe.structural.Parametric;
import org.betaframe.study.internal.material.MaterialCatalog;
import org.betaframe.study.internal.scope.Catalog;
import org.betaframe.study.internal.scope.Diagnostics;
import org.betaframe.study.internal.scope.Fields;
import org.betaframe.study.internal.scope.Symbols;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A structure while it is put together from its short and explicit forms. */
public final class FrameDraft {

    /** Shape and supports are kept apart from the rest, so that a bad material does not hide a mechanism. */
    public final Fields shape;

    final Fields properties;
    public final Fields inertia;
    public final Catalog<Integer> nodeIndex = new Catalog<>("node");
    public final Catalog<Integer> memberIndex = new Catalog<>("member");
    public final List<NodeDraft> nodes = new ArrayList<>();
    public final List<MemberDraft> members = new ArrayList<>();
    public final Catalog<Integer> springIndex = new Catalog<>("spring");
    public final List<ConnectorDraft> springs = new ArrayList<>();
    public final List<ConnectorDraft> dampers = new ArrayList<>();

    /** The struts of these panels follow the springs and the dampers in the frame. */
    public final List<InfillDraft> infills = new ArrayList<>();

    /** The equal freedoms and the rigid links, as the study gives them. */
    public final List<Constraint> ties = new ArrayList<>();

    /** The nodes that a spring or a tie joins out of the plane of a floor. */
    final BitSet carried = new BitSet();

    public final List<Integer> floors = new ArrayList<>();

    /** The horizontal forces and the moments of {@code gravity.forces}. Its vertical forces are among the nodes' loads. */
    final List<NodalForceCompiler.Component> heldForces = new ArrayList<>();

    /** The centre of each node that is on a diaphragm. */
    public final Map<Integer, Integer> centres = new TreeMap<>();

    public final Space space;
    public final MaterialCatalog materials;

    final RcMemberCompiler rcMembers = new RcMemberCompiler(this);
    final SteelMemberCompiler steelMembers = new SteelMemberCompiler(this);
    private final Catalog<Parametric<CrossSection>> sections;

    /** Loads and masses are lists because both forms may add to them. */
    public record NodeDraft(
            String name,
            EObject source,
            List<Evaluator> coordinates,
            boolean[] held,
            List<Evaluator> loads,
            Map<Freedom, List<Evaluator>> masses) {
        public Evaluator height() {
            return coordinates.get(coordinates.size() - 1);
        }

        void addMass(Freedom freedom, Evaluator mass) {
            masses.computeIfAbsent(freedom, key -> new ArrayList<>()).add(mass);
        }
    }

    /** A member whose numbers are still expressions. */
    public record MemberDraft(
            String name,
            EObject source,
            int[] ends,
            Optional<Parametric<CrossSection>> section,
            FormulationDraft formulation,
            Kinematics kinematics,
            List<Evaluator> yAxis,
            Function<double[], List<MemberEnd>> joints,
            List<Evaluator> loads) {}

    /** A spring or a damper whose numbers are still expressions. */
    public record ConnectorDraft(String name, EObject source, int[] ends, ConnectorBuilder builder) {}

    /** Makes one sample of a spring or a damper. */
    public interface ConnectorBuilder {
        /** @param laws those of this sample that are built already, which its springs share */
        Connector build(double[] slots, Map<Parametric<MaterialLaw>, MaterialLaw> laws);
    }

    public FrameDraft(
            Symbols symbols, Space space, MaterialCatalog materials, Catalog<Parametric<CrossSection>> sections) {
        this.materials = materials;
        this.space = space;
        this.sections = sections;
        shape = Fields.random(symbols);
        properties = Fields.random(symbols);
        inertia = Fields.random(symbols);
    }

    int addNode(String name, EObject source, List<Evaluator> coordinates) {
        if (nodeIndex.has(name)) {
            shape.error(source, "the short form 'frame' already makes a node of this name");
        }
        nodeIndex.put(name, Optional.of(nodes.size()));
        nodes.add(new NodeDraft(
                name, source, coordinates, new boolean[Freedom.PER_NODE], new ArrayList<>(), new HashMap<>()));
        return nodes.size() - 1;
    }

    MemberDraft addMember(
            String name,
            MemberSettings settings,
            int[] ends,
            Optional<Parametric<CrossSection>> section,
            boolean pDeltaByDefault) {
        if (memberIndex.has(name)) {
            shape.error(settings, "the short form 'frame' already makes a member of this name");
        }
        Kinematics kinematics =
                switch (settings.isSetGeometry() || !pDeltaByDefault ? settings.getGeometry() : Geometry.PDELTA) {
                    case LINEAR -> Kinematics.LINEAR;
                    case PDELTA -> Kinematics.P_DELTA;
                    case SECOND_ORDER -> Kinematics.SECOND_ORDER;
                    case COROTATIONAL -> Kinematics.COROTATIONAL;
                };

        List<Evaluator> yAxis = properties.reals(settings, "yAxis", settings.getYAxis(), Dimension.NONE);
        if (!yAxis.isEmpty() && (space == Space.PLANE || yAxis.size() != 3)) {
            properties.error(settings, "yAxis", "it is a direction of three numbers, for a member of a space frame");
        }
        MemberDraft member = new MemberDraft(
                name,
                settings,
                ends,
                section,
                new FormulationCompiler(settings, this).compile(),
                kinematics,
                yAxis,
                new MemberEndCompiler(settings, properties, space).compile(),
                new ArrayList<>());
        if (settings.getElement() == Element.RC) {
            rcMembers.add(members.size(), name, settings, section);
        } else if (settings.getElement() == Element.STEEL) {
            steelMembers.add(members.size(), name, settings, section);
        }
        memberIndex.put(name, Optional.of(members.size()));
        members.add(member);
        return member;
    }

    Optional<Parametric<CrossSection>> section(EObject owner, String key, String name) {
        return properties.use(sections, owner, key, name);
    }

    /** The part of a member's study from which a section was compiled. */
    static Section source(Parametric<CrossSection> compiled, MemberSettings member) {
        return ((Study) EcoreUtil.getRootContainer(member))
                .getSections().stream()
                        .filter(known -> Diagnostics.path(known).equals(compiled.label()))
                        .findFirst()
                        .orElseThrow();
    }

    void support(EObject source, int node, List<Restraint> restraints) {
        boolean[] held = nodes.get(node).held;
        Arrays.fill(held, false);
        for (Restraint restraint : restraints) {
            List<Freedom> freedoms =
                    switch (restraint) {
                        case FIXED -> space.freedoms();
                        case PINNED -> space.translations();
                        case ROLLER -> List.of(space.up());
                        case UX, UY, UZ, RX, RY, RZ -> List.of(Freedom.valueOf(restraint.name()));
                    };
            freedoms.stream()
                    .filter(freedom -> has(freedom, shape, source))
                    .forEach(freedom -> held[freedom.ordinal()] = true);
        }
    }

    /** An error if the frame lacks this freedom. */
    boolean has(Freedom freedom, Fields fields, EObject source) {
        if (!space.freedoms().contains(freedom)) {
            fields.error(source, "a plane frame has ux, uy and rz, and no " + freedom.key());
        }
        return space.freedoms().contains(freedom);
    }

    /** The springs and then the dampers, whose numbers in the frame follow the members'. */
    public List<ConnectorDraft> connectors() {
        return Stream.concat(springs.stream(), dampers.stream()).toList();
    }

    /** Whether all of its parts are members, whose rigid motions tell a mechanism from the geometry alone. */
    public boolean hasOnlyMembers() {
        return springs.isEmpty() && dampers.isEmpty() && ties.isEmpty();
    }

    /** The nodes that a part names under its key {@code nodes}, without those that are unknown or have errors. */
    int[] nodesOf(EObject part, List<String> names) {
        shape.include(part);
        return names.stream()
                .flatMap(name -> shape.find(nodeIndex, name, message -> shape.error(part, "nodes", message)).stream())
                .mapToInt(Integer::intValue)
                .toArray();
    }

    boolean isJoined(int node) {
        return carried.get(node)
                || members.stream().anyMatch(member -> member.ends[0] == node || member.ends[1] == node);
    }

    double[][] coordinates(double[] slots) {
        return nodes.stream().map(node -> Fields.at(node.coordinates, slots)).toArray(double[][]::new);
    }
}
